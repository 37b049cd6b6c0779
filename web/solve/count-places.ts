/** The sentences as they were counted, with the places of one count lit. */
import { html, nothing, type TemplateResult } from "lit";
import type { Counts } from "../engine/types.js";
import { type CellName, cellNamed } from "./count-tables.js";

interface Token {
  word: string;
  tag: string;
}

/** Every word was counted once among the emissions, so their places spell the sentences out. */
function sentencesOf({ emissions }: Counts): Token[][] {
  const sentences: Token[][] = [];
  for (const [r, row] of emissions.cells.entries()) {
    for (const [c, { places = [] }] of row.entries()) {
      for (const { sentence, word } of places) {
        const tokens = sentences[sentence] ?? [];
        tokens[word] = { word: emissions.columns[c] as string, tag: emissions.rows[r] as string };
        sentences[sentence] = tokens;
      }
    }
  }
  return sentences;
}

export function countedSentences(counts: Counts, lit: CellName | undefined): TemplateResult {
  const places = (lit && cellNamed(counts, lit)?.places) ?? [];
  const isTransition = lit?.table === "transitions";
  const stop = counts.transitions.columns.includes("STOP") ? [{ word: "", tag: "STOP" }] : [];
  const drawSentence = (tokens: Token[], n: number) => {
    const isPlace = (at: number) => places.some(({ sentence, word }) => sentence === n && word === at);
    const drawToken = ({ word, tag }: Token, column: number) => {
      // START comes before word 0. A transition is at the word that it enters, and lights the tag before too.
      const at = column - 1;
      const tagIsLit = isPlace(at) || (isTransition && isPlace(at + 1));
      const wordIsLit = isPlace(at) && !isTransition;
      return html`<span class="place ${word === "" ? "edge" : ""}">
        <span>${wordIsLit ? html`<mark>${word}</mark>` : word}</span> <b>${tagIsLit ? html`<mark>${tag}</mark>` : tag}</b></span>`;
    };
    return html`<li>${[{ word: "", tag: "START" }, ...tokens, ...stop].map(drawToken)}</li>`;
  };
  return html`<ol class="places scroll" tabindex="0" aria-label="The sentences as counted">${sentencesOf(counts).map(drawSentence)}</ol>`;
}

/** Says in words where a cell's fraction comes from. `added` is the smoothing, as it was typed. */
export function countWorking(counts: Counts, lit: CellName | undefined, added: string): unknown {
  const cell = lit && cellNamed(counts, lit);
  if (!lit || !cell) return "Point at a count or a fraction to see where it was counted.";
  const { rows, columns, totals } = counts[lit.table];
  const total = totals[rows.indexOf(lit.row)];
  const event = lit.table === "transitions" ? `is followed by ${lit.column}` : `is the word “${lit.column}”`;
  const smoothed = `(${cell.count} + ${added}) / (${total} + ${added} × ${columns.length}) = `;
  return html`${lit.row} ${event} in ${cell.count} of ${total} ${total === 1 ? "case" : "cases"}, so
    <b>P(${lit.column} | ${lit.row}) = ${Number(added) > 0 ? smoothed : nothing}${cell.fraction}</b>.`;
}
