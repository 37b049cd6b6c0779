/** Asks for the path that the backpointers give. */
import type { TemplateResult } from "lit";
import type { Explanation, Log, Rival } from "../engine/types.js";
import type { Scene } from "../views/scene.js";
import { menu, question, type Replies } from "./question.js";

/** Has the engine score a whole path. */
export type PathScorer = (path: string[]) => Promise<Log>;

/** The posterior decoder's path follows no backpointers; Viterbi's is then its rival. */
export function tracedPath(e: Explanation): Pick<Rival, "path" | "logProbability"> {
  return e.settings.decoder === "posterior" ? (e.rival ?? e) : e;
}

function faultIn(path: string[], e: Explanation): string {
  const best = tracedPath(e).path;
  const column = path.findLastIndex((tag, i) => tag !== best[i]);
  if (column === path.length - 1) return "Not quite: start from the last tag of the best whole path.";
  const isColumnBest = e.lattice[column]?.[e.tags.indexOf(path[column] as string)] === Math.max(...(e.lattice[column] ?? []));
  const slip = isColumnBest ? "you took the largest cell of the column" : "the path goes astray";
  return `Not quite: ${slip} at word ${column + 1}, “${e.words[column]}”. Follow the backpointer of ${path[column + 1]} at the next word.`;
}

export function backtraceQuestion({ e, rows }: Scene, scoreOf: PathScorer, replies: Replies): TemplateResult {
  const best = tracedPath(e);
  const check = async (fields: Element) => {
    const path = [...fields.querySelectorAll("select")].map(({ value }) => value).reverse();
    if (path.includes("")) return replies.say("Choose a tag for every word.");
    // Judged by its score, so that a path which ties with the best is right too.
    const score = await scoreOf(path);
    if (Math.abs(score - best.logProbability) < 1e-9) replies.right(`No path beats ${path.join(" ")}.`);
    else replies.wrong(faultIn(path, e));
  };
  return question({
    name: "The backtrace, from the last word",
    fields: e.words.map((word, i) => menu(`Word ${i + 1}, “${word}”`, rows.names)).reverse(),
    check: (fields) => check(fields).catch((error: Error) => replies.say(error.message)),
    hint: () => replies.hint(["Start at the last tag of the best whole path. Each cell’s backpointer names the tag before it."]),
    reveal: () => replies.revealed(""),
  });
}
