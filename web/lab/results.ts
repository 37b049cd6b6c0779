/** An evaluation: its headline figures, its errors down to their sentences, and each tag's scores. */
import { html, nothing, type TemplateResult } from "lit";
import { toggle } from "../element/controls.js";
import { type Cell, download, toCsv, toLatex } from "../element/files.js";
import { toPng, toSvg } from "../element/picture.js";
import type { Confusion, Evaluation } from "../engine/types.js";
import type { Place } from "../views/grid.js";
import { count, percent } from "../views/numbers.js";
import { type ConfusionView, confusionMatrix } from "./confusion.js";

type Example = NonNullable<Confusion["examples"]>[number];

const number = (value: number) => ({ number: String(Number(value.toPrecision(6))) });

export function tableDownloads(name: string, rows: () => Cell[][]): TemplateResult {
  return html`<button aria-label="Download ${name}.csv" @click=${() => download(`${name}.csv`, toCsv(rows()))}>CSV</button>
    <button aria-label="Download ${name}.tex" @click=${() => download(`${name}.tex`, toLatex(rows()))}>LaTeX</button>`;
}

export function tooSmallToHoldOut(share: number, sentences: number): string {
  return `Holding out ${share}% of ${count(sentences, "sentence")} leaves none to score on. These scores are for the sentences
    that the model learnt from, so they flatter it. For a fair score, drop a gold file or add sentences.`;
}

export class Results {
  /** Why the scores should not be taken at face value. */
  caveat: string | undefined;
  /** The example whose lattice the visitor left to see. */
  #opened: Example | undefined;
  #selected: ConfusionView["selected"];
  #lit: Place | undefined;
  #allTags = false;
  readonly #evaluation: Evaluation;
  readonly #title: string;
  readonly #onOpen: ((cell: Confusion, example: Example) => void) | undefined;

  /** `onOpen` shows an example in the lattice. A stored evaluation has no examples. */
  constructor(title: string, evaluation: Evaluation, onOpen?: (cell: Confusion, example: Example) => void) {
    this.#title = title;
    this.#evaluation = evaluation;
    this.#onOpen = onOpen;
  }

  /** Puts the visitor back at the example that they left by. */
  returnToExample(root: ParentNode): void {
    const button = root.querySelector<HTMLElement>(".examples [aria-current=true]");
    button?.scrollIntoView({ block: "center" });
    button?.focus({ preventScroll: true });
  }

  render(available: number, redraw: () => void): TemplateResult {
    const evaluation = this.#evaluation;
    const onSelect: ConfusionView["onSelect"] = (cell) => {
      this.#selected = cell;
      this.#lit = undefined;
      redraw();
    };
    const onPoint = (place: Place | undefined) => {
      this.#lit = place;
      redraw();
    };
    const onAllTags = (all: boolean) => {
      this.#allTags = all;
      this.#lit = undefined;
      redraw();
    };
    const picture = (event: Event) => toSvg((event.target as Element).closest(".matrix")?.querySelector("figure") as Element);
    const errors = evaluation.confusion.filter(({ gold, predicted }) => gold !== predicted).slice(0, 10);
    return html`<h3>${this.#title}</h3>
      ${this.caveat && html`<p class="message caveat">${this.caveat}</p>`}
      ${this.#headline()}
      <div class="columns">
        <div class="matrix">
          <h3>Confusion matrix</h3>
          ${confusionMatrix({ evaluation, allTags: this.#allTags, available, selected: this.#selected, lit: this.#lit, onSelect, onPoint })}
          <div class="bar note">
            ${toggle("All tags", this.#allTags, onAllTags)}
            <button aria-label="Download confusion.svg" @click=${(event: Event) => download("confusion.svg", picture(event).svg)}>SVG</button>
            <button aria-label="Download confusion.png" @click=${async (event: Event) => download("confusion.png", await toPng(picture(event)))}>PNG</button>
            ${tableDownloads("confusion", () => [["gold", "predicted", "count"], ...evaluation.confusion.map((cell) => [cell.gold, cell.predicted, number(cell.count)])])}
          </div>
        </div>
        <div>
          <h3>Commonest errors</h3>
          ${errors.length === 0 ? html`<p class="note">Every word was tagged rightly.</p>` : nothing}
          <ol class="errors">${errors.map((cell) => html`<li><button class="plain" @click=${() => onSelect(cell)}><b>${cell.gold}</b> tagged <b>${cell.predicted}</b>, ${count(cell.count, "time")}</button></li>`)}</ol>
          ${this.#examples()}
        </div>
      </div>
      ${this.#perTag()}`;
  }

  #headline(): TemplateResult {
    const evaluation = this.#evaluation;
    const knownTokens = evaluation.tokens - evaluation.unknownTokens;
    const figures: [name: string, share: number, of: number, note: string][] = [
      ["Tokens", evaluation.accuracy, evaluation.tokens, `of ${evaluation.tokens.toLocaleString("en")}`],
      ["Baseline", evaluation.baselineAccuracy, evaluation.tokens, "each word’s commonest tag"],
      ["Known words", evaluation.knownAccuracy, knownTokens, `of ${knownTokens.toLocaleString("en")}`],
      [
        "Unknown words",
        evaluation.unknownAccuracy,
        evaluation.unknownTokens,
        `of ${evaluation.unknownTokens.toLocaleString("en")}`,
      ],
      ["Whole sentences", evaluation.sentenceAccuracy, evaluation.sentences, `of ${evaluation.sentences.toLocaleString("en")}`],
      [
        "Macro F1",
        evaluation.macroF1,
        evaluation.tokens,
        `precision ${percent(evaluation.macroPrecision, 1)}, recall ${percent(evaluation.macroRecall, 1)}`,
      ],
    ];
    return html`<dl class="headline">${figures.map(([name, share, of, note]) => html`<div><dt>${name}</dt><dd><b>${of > 0 ? percent(share, 2) : "–"}</b><span class="note">${note}</span></dd></div>`)}</dl>`;
  }

  #examples(): unknown {
    const cell = this.#evaluation.confusion.find(
      ({ gold, predicted }) => gold === this.#selected?.gold && predicted === this.#selected.predicted,
    );
    if (!cell || cell.gold === cell.predicted) return nothing;
    if (!cell.examples)
      return html`<p class="note">A model carries its evaluation as counts, with no text. Evaluate on a gold file to see the sentences.</p>`;
    const open = (example: Example) => {
      this.#opened = example;
      this.#onOpen?.(cell, example);
    };
    return html`<h3>${cell.gold} tagged ${cell.predicted}</h3>
      <p class="note">${cell.examples.length < cell.count ? `The first ${cell.examples.length} of ${cell.count}. ` : ""}Choose one to see its lattice; Back returns here.</p>
      <ul class="examples scroll">${cell.examples.map(
        (example) =>
          html`<li><button class="plain" aria-current=${example === this.#opened} @click=${() => open(example)}>${example.before} <mark>${example.text}</mark> ${example.after}</button></li>`,
      )}</ul>`;
  }

  #perTag(): TemplateResult {
    const { perTag } = this.#evaluation;
    const head = ["tag", "count", "precision", "recall", "F1"];
    return html`<details class="per-tag"><summary>Precision, recall and F1 of each tag</summary>
      <div class="scroll" tabindex="0" role="group" aria-label="Scores of each tag"><table>
        <thead><tr>${head.map((name) => html`<th>${name}</th>`)}</tr></thead>
        <tbody>${perTag.map((s) => html`<tr><th scope="row">${s.tag}</th><td>${s.count}</td>${[s.precision, s.recall, s.f1].map((share) => html`<td>${percent(share, 1)}</td>`)}</tr>`)}</tbody>
      </table></div>
      <div class="bar note">${tableDownloads("per-tag", () => [head, ...perTag.map((s) => [s.tag, ...[s.count, s.precision, s.recall, s.f1].map(number)])])}</div>
    </details>`;
  }
}
