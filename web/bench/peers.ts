/** Runs every contender in Node and in Chromium, and tabulates them. */
import { cpSync, readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { buildSync } from "esbuild";
import { type Contender, contenders, yardstick } from "./contenders.js";
import { firstWords, readDefinitions } from "./definitions.js";
import { type Paragraph, tagF1 } from "./gold.js";
import { folder, measureInChromium, measureInNode, prepareHosts } from "./hosts.js";
import { median, type Result } from "./measure.js";
import { kilobytes, megabytes, milliseconds, type Table } from "./table.js";

const freshWords = 1_000_000;
const rounds = 7;
/** A tagger that takes longer than this over the fresh text has one round. */
const patience = 15_000;

/** natural's tokenizers use Node's util, whose stand-in looks for this. */
const banner = { js: "var process = globalThis.process ?? { env: {} };" };

type Host = (script: string) => Result | Promise<Result>;
type Results = Map<Contender, Result[]>;

const scriptOf = (contender: Contender) => `${contenders.indexOf(contender)}.js`;

function bundle(contender: Contender): void {
  buildSync({
    stdin: { contents: contender.source, resolveDir: "web/bench" },
    outfile: `${folder}/${scriptOf(contender)}`,
    bundle: true,
    minify: true,
    format: "esm",
    logLevel: "error",
    banner,
  });
  for (const asset of contender.assets) cpSync(`dist/${asset}`, `${folder}/${asset}`);
}

function downloadSize(contender: Contender): number {
  const script = gzipSync(readFileSync(`${folder}/${scriptOf(contender)}`));
  return contender.assets.reduce((sum, asset) => sum + statSync(`dist/${asset}`).size, script.length);
}

/** Taking turns shares out whatever else the machine is doing. */
async function takeTurns(host: Host): Promise<Results> {
  const results: Results = new Map(contenders.map((contender) => [contender, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [contender, runs] of results) {
      const isSlow = runs.some((run) => run.whole > patience);
      if (!isSlow) runs.push(await host(scriptOf(contender)));
    }
  }
  return results;
}

function speedTable(title: string, results: Results): Table {
  function typical(contender: Contender, figure: "whole" | "tenth" | "firstTag" | "memory"): number {
    const runs = results.get(contender) as Result[];
    return median(runs.map((run) => run[figure]));
  }
  function timeAndRatio(contender: Contender, figure: "whole" | "tenth" | "firstTag"): string {
    const time = typical(contender, figure);
    const ratio = typical(yardstick, figure) / time;
    return `${milliseconds(time)} (${ratio.toFixed(2)}×)`;
  }
  const rows = contenders.map((contender) => [
    contender.name,
    timeAndRatio(contender, "whole"),
    timeAndRatio(contender, "tenth"),
    timeAndRatio(contender, "firstTag"),
    megabytes(typical(contender, "memory")),
  ]);
  return { title, head: ["Tagger", "A million fresh words", "The first 100,000", "First tag", "Memory"], rows };
}

function qualityTable(results: Results, gold: Paragraph[]): Table {
  const rows = [...results].map(([contender, runs]) => {
    const { output } = runs[0] as Result;
    const f1 = 100 * tagF1(gold, contender.column, output);
    return [contender.name, f1.toFixed(1), kilobytes(downloadSize(contender))];
  });
  return { title: "Accuracy and size", head: ["Tagger", "Tag F1 %", "Gzipped"], rows };
}

export async function comparePeers(browser: Browser, gold: Paragraph[]): Promise<Table[]> {
  const fresh = firstWords(readDefinitions(), freshWords);
  const tenth = firstWords(fresh, freshWords / 10);
  prepareHosts({ tenth, rest: fresh.slice(tenth.length), scored: gold.map(({ text }) => text) });
  for (const contender of contenders) bundle(contender);
  const inNode = await takeTurns(measureInNode);
  const inChromium = await takeTurns((script) => measureInChromium(browser, script));
  return [
    speedTable(`Node ${process.versions.node}`, inNode),
    speedTable(`Chromium ${browser.version()}`, inChromium),
    qualityTable(inNode, gold),
  ];
}
