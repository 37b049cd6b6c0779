import { readFileSync } from "node:fs";
import { load } from "../../dist/tagtrellis.js";
import { lessons } from "../app/lessons.js";
import { examples } from "../element/examples.js";
import { parsePins, settingsOf } from "../element/view.js";
import { button, expect, settled, test } from "./support.js";

/** Each claim gets the lesson's figures in order, as the engine explains them. */
const claims = {
  context([noun, adjective]) {
    expect([noun.path[1], noun.path[2], adjective.path[1], adjective.path[2]]).toEqual(["NN", "VBD", "JJ", "NN"]);
    expect(noun.emissions[1]).toEqual(adjective.emissions[1]);
  },
  greedy([greedy, viterbi]) {
    expect(viterbi.tags[viterbi.lattice[2].indexOf(Math.max(...viterbi.lattice[2]))]).toBe("RB");
    expect([greedy.path[2], viterbi.path[2]]).toEqual(["RB", "VB"]);
    expect(Math.exp(viterbi.logProbability - greedy.logProbability).toFixed(1)).toBe("1.4");
  },
  unseen([alone, pooled]) {
    expect(alone.noPath.text).toBe("quokka");
    expect(Math.max(...alone.emissions[3])).toBe(-Infinity);
    expect(pooled.path[3]).toBe("NN");
  },
  smoothing([{ tagger, view, tags, path }]) {
    const spread = (alpha) => {
      const full = tagger.with({ preset: view.preset, alpha });
      const row = tags.map(
        (tag) => full.inspect("There is", { word: 1, tag }).arcs.find(({ previous }) => previous === "EX").transition.value,
      );
      return Math.max(...row) / Math.min(...row);
    };
    expect(path[0]).toBe("EX");
    expect(spread(Number(tagger.settings.alpha))).toBeGreaterThan(10_000);
    expect(spread(Number(view.compare))).toBeLessThan(20);
  },
  "garden-path"([bigram, pinned, accurate]) {
    const counted = (word, tag) => Number(/\d+/.exec(bigram.tagger.inspect(bigram.words, { word, tag }).emission.numbers));
    expect(counted(1, "JJ")).toBeGreaterThan(2 * counted(1, "NN"));
    expect(counted(2, "NNS")).toBeGreaterThan(2 * counted(2, "VBZ"));
    expect(bigram.path.join(" ")).toBe("DT JJ NNS JJ NNS .");
    expect(pinned.rival.logRatio).toBeLessThan(0);
    expect([pinned.path, accurate.path].map((path) => path.join(" "))).toEqual(Array(2).fill("DT NN VBZ JJ NNS ."));
  },
  nonsense([without, withSuffixes]) {
    expect(without.tagger.tag(without.view.text, { confidence: true })[0].tokens.filter(({ unknown }) => unknown)).toHaveLength(
      4,
    );
    expect(without.path.join(" ")).toBe("DT JJ NN IN DT NN .");
    expect(withSuffixes.path[3]).toBe("VBZ");
  },
  stop(figures) {
    expect(figures.map(({ path }) => path[4])).toEqual(["VERB", "NOUN", "NOUN"]);
    expect(figures[0].tagger.info.tables.transitions.notes).toBeUndefined();
  },
  logs([e]) {
    expect(e.logTotal / Math.LN10).toBeLessThan(-324);
    expect(Math.exp(e.logProbability)).toBe(0);
    expect(e.path.slice(0, 3)).toEqual(["DT", "NN", "VBD"]);
  },
};

for (const lesson of lessons) {
  test(`the claim of “${lesson.title}” holds`, async () => {
    const figures = Object.values(lesson.variants).map(async (variant) => {
      const view = { ...lesson.view, ...variant };
      const tagger = await load({ ...settingsOf(view), model: view.tables ? Buffer.from(view.tables) : view.model });
      return { view, tagger, ...tagger.explain(view.text, { pins: parsePins(view.pins) }) };
    });
    claims[lesson.id](await Promise.all(figures));
  });
}

test("every example in the menu is tagged right", async () => {
  const right = readFileSync("core/testdata/everyday/examples.txt", "utf8").split("\n");
  const tagger = await load();
  for (const { tokens } of examples.flatMap((example) => tagger.tag(example))) {
    expect(right).toContain(tokens.map(({ text, tag }) => `${text}/${tag}`).join(" "));
  }
});

test("every version of every lesson draws", async ({ page, open }) => {
  await open({ page: "lessons" });
  for (const { id, variants } of lessons) {
    const article = page.locator(`#lesson-${id}`);
    for (const name of Object.keys(variants)) {
      await button(article, name).click();
      await article.locator("tag-trellis").scrollIntoViewIfNeeded();
      await settled(article);
      await expect(article.locator("[data-cell]").first()).toBeAttached();
    }
  }
});
