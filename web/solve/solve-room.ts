/** The room for homework: a small model's tables, a sequence, and every table that the algorithms fill in. */
import { html, nothing, type TemplateResult } from "lit";
import type { Analysis } from "../engine/service.js";
import { definePanel, given, Panel } from "../element/panel.js";
import { status } from "../element/status.js";
import { tablesPanel } from "../element/tables-panel.js";
import { TextBox } from "../element/text-box.js";
import { noSelection, textOf } from "../element/view.js";
import "../element/workbench.js";

class SolveRoom extends Panel {
  static override properties = { analysis: given };

  declare analysis: Analysis | undefined;
  readonly #textBox = new TextBox(this);

  override render(): TemplateResult {
    const { context, analysis } = this;
    return html`${status(context)}
      <div class="solve-model">
        ${analysis && this.#tables(analysis)}
        ${analysis && this.#diagram(analysis)}
      </div>
      ${this.#sequence()}
      ${analysis && this.#workbench(analysis)}
      ${analysis && this.#reestimation(analysis)}`;
  }

  #tables({ info }: Analysis): unknown {
    return info.tables ? tablesPanel(this.context, info.tables) : nothing;
  }

  /** Stands beside the tables. */
  #diagram(_analysis: Analysis): unknown {
    return nothing;
  }

  #sequence(): unknown {
    const { view, shown, change } = this.context;
    if (!shown.has("text")) return nothing;
    return this.#textBox.render(textOf(view), (text) => change({ ...noSelection, sentence: undefined, text }, true));
  }

  #workbench(analysis: Analysis): unknown {
    const { context } = this;
    if (!analysis.explanation) return nothing;
    return html`<tag-trellis-workbench .context=${context} .analysis=${analysis}
      .allRows=${context.view.rows === "all"}></tag-trellis-workbench>`;
  }

  /** Comes last, under the lattice. */
  #reestimation(_analysis: Analysis): unknown {
    return nothing;
  }
}

definePanel("tag-trellis-solve-room", SolveRoom);
