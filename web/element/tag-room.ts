/** The room for tagging: a text, its tags, and the figures of the chosen sentence. */
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Analysis } from "../engine/service.js";
import type { Pin } from "../engine/types.js";
import { notes } from "../views/notes.js";
import { taggedText } from "../views/tagged-text.js";
import type { Context } from "./context.js";
import "./control-bar.js";
import { models } from "./examples.js";
import { onDemand } from "./on-demand.js";
import { definePanel, given, Panel } from "./panel.js";
import { revealInBox } from "./reveal.js";
import { status } from "./status.js";
import { TextBox } from "./text-box.js";
import { isPractice, noSelection, spellPins, textOf } from "./view.js";
import { Instalments } from "./viewport.js";
import "./workbench.js";

const withTables = onDemand(() => import("./tables-panel.js"));

class TagRoom extends Panel {
  static override properties = { analysis: given };

  declare analysis: Analysis | undefined;
  readonly #textBox = new TextBox(this);
  readonly #instalments = new Instalments(this);

  override render(): TemplateResult {
    const { context, analysis } = this;
    return html`${context.shown.has("text") ? this.#textBox.render(textOf(context.view), this.#onInput) : nothing}
      <tag-trellis-controls .context=${context} .analysis=${analysis}></tag-trellis-controls>
      ${status(context)}
      ${analysis && [this.#notes(analysis), this.#taggedText(analysis), noPathMessage(this.context, analysis), this.#figures(analysis)]}`;
  }

  override updated(changed: PropertyValues<this>): void {
    if (!changed.has("analysis")) return;
    const chosen = this.querySelector(".several [aria-selected=true]");
    if (chosen) revealInBox(chosen);
  }

  /** While typing, the lattice follows the sentence that the caret is in. */
  readonly #onInput = (text: string, caret?: number) => {
    const sentence = caret === undefined ? 0 : sentenceAt(this.analysis, caret);
    this.context.change({ ...noSelection, text, sentence: sentence > 0 ? String(sentence) : undefined }, true);
  };

  #notes({ info, sentences, chosen, first, textIsTables }: Analysis): TemplateResult {
    const modelNotes = info.notes ?? [];
    const sequenceNotes = sentences[chosen - first]?.notes ?? [];
    const offersTables = textIsTables && this.context.shown.has("model");
    return html`${notes([...modelNotes, ...sequenceNotes])}
      ${offersTables ? withTables(({ offerTextAsTables }) => offerTextAsTables(this.context)) : nothing}`;
  }

  #taggedText(analysis: Analysis): unknown {
    const { view, shown, stale, change } = this.context;
    if (!shown.has("tags") || isPractice(view)) return nothing;
    const onChoose = (sentence: number, cell?: Pin) => {
      if (sentence === analysis.chosen) change({ cell: cell && spellPins([cell]) }, true);
      else change({ ...noSelection, sentence: String(sentence) }, true);
    };
    const most = this.#instalments.of(analysis, analysis.explanation?.words.length ?? 0);
    // The compact lattice has the words and their tags, so layout.css hides a lone sentence that nobody asked for.
    const optional = analysis.total === 1 && view.show === undefined;
    return html`<div class="tags ${optional ? "optional" : ""}" ?inert=${stale}>${taggedText(analysis, most, onChoose)}</div>`;
  }

  #figures(analysis: Analysis): unknown {
    const { context } = this;
    const { tables } = analysis.info;
    const editable = tables && context.shown.has("tables");
    const editor = editable ? withTables(({ tablesPanel }) => tablesPanel(context, tables)) : nothing;
    if (!analysis.explanation) return editor;
    return html`<tag-trellis-workbench .context=${context} .analysis=${analysis} .editor=${editor}
      .allRows=${context.view.rows === "all"}></tag-trellis-workbench>`;
  }
}

function sentenceAt(analysis: Analysis | undefined, caret: number): number {
  if (!analysis) return 0;
  const onPage = analysis.sentences.findLastIndex(({ start }) => start < caret);
  return analysis.first + Math.max(0, onPage);
}

export function noPathMessage(context: Context, { explanation, info }: Analysis): unknown {
  if (!explanation?.noPath) return nothing;
  const advice = info.tables
    ? "Check that the emissions table has it."
    : "Smoothing or an unknown-word method would keep one alive.";
  return html`<p class="message no-path" role="status">No path has a probability above 0: the last one dies at “${explanation.noPath.text}”.
    ${advice} ${info.tables && exampleOffer(context)}</p>`;
}

/** One's own text stays when the model changes, though a textbook model may know none of its words. */
function exampleOffer({ view, shown, change }: Context): unknown {
  const text = models.get(view.model ?? "")?.text;
  if (!shown.has("model") || view.tables !== undefined || text === undefined || text === textOf(view)) return nothing;
  const onClick = () => change({ ...noSelection, sentence: undefined, input: undefined, text });
  return html`<button @click=${onClick}>Use this model’s example</button>`;
}

definePanel("tag-trellis-tag-room", TagRoom);
