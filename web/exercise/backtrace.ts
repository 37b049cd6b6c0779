/** Asks for the path that the backpointers give. */
import type { TemplateResult } from "lit";
import type { Explanation, Log, Rival } from "../engine/types.js";
import type { Scene } from "../views/scene.js";
import { menu, question, type Replies } from "./question.js";

/** Has the engine score a whole path. */
export type PathScorer = (path: string[]) => Promise<Log>;

/** The posterior decoder's path follows no backpointers; Viterbi's is then its rival. */
export function tracedPath(explanation: Explanation): Pick<Rival, "path" | "logProbability"> {
  return explanation.settings.decoder === "posterior" ? (explanation.rival ?? explanation) : explanation;
}

function faultIn(path: string[], explanation: Explanation): string {
  const best = tracedPath(explanation).path;
  const column = path.findLastIndex((tag, i) => tag !== best[i]);
  if (column === path.length - 1) return "Not quite: start from the last tag of the best whole path.";
  const isColumnBest =
    explanation.lattice[column]?.[explanation.tags.indexOf(path[column] as string)] ===
    Math.max(...(explanation.lattice[column] ?? []));
  const slip = isColumnBest ? "you took the largest cell of the column" : "the path goes astray";
  return `Not quite: ${slip} at word ${column + 1}, “${explanation.words[column]}”. Follow the backpointer of ${path[column + 1]} at the next word.`;
}

export function backtraceQuestion({ explanation, rows }: Scene, scoreOf: PathScorer, replies: Replies): TemplateResult {
  const best = tracedPath(explanation);
  const check = async (fields: Element) => {
    const path = [...fields.querySelectorAll("select")].map(({ value }) => value).reverse();
    if (path.includes("")) return replies.say("Choose a tag for every word.");
    // Judged by its score, so that a path which ties with the best is right too.
    const score = await scoreOf(path);
    if (Math.abs(score - best.logProbability) < 1e-9) replies.right(`No path beats ${path.join(" ")}.`);
    else replies.wrong(faultIn(path, explanation));
  };
  return question({
    name: "The backtrace, from the last word",
    fields: explanation.words.map((word, i) => menu(`Word ${i + 1}, “${word}”`, rows.names)).reverse(),
    check: (fields) => check(fields).catch((error: Error) => replies.say(error.message)),
    hint: () => replies.hint(["Start at the last tag of the best whole path. Each cell’s backpointer names the tag before it."]),
    reveal: () => replies.revealed(""),
  });
}
