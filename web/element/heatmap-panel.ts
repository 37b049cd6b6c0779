/** The heatmaps under the lattice, one at a time or all together. */
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import type { Place } from "../views/grid.js";
import type { Scene } from "../views/scene.js";
import { term } from "../views/term.js";
import { type TransitionTable, transitions } from "../views/transitions.js";
import { wordHeatmap } from "../views/word-heatmaps.js";
import type { Context } from "./context.js";
import { chosenIn, options, segments } from "./controls.js";
import { heatmaps, isPractice, parts } from "./view.js";

/** A table of more tags than this has too many cells to draw or to read. */
const mostTransitionTags = 60;

export class HeatmapPanel {
  /** The transition that is selected, and the one pointed at. */
  #cursor: Place | undefined;
  #lit: Place | undefined;

  readonly #section = createRef();

  /** In a hurry, heatmaps below the fold wait for their cells. */
  render(context: Context, whole: Scene, hurried: boolean): TemplateResult | typeof nothing {
    const waits = hurried && (this.#section.value?.getBoundingClientRect().top ?? 0) > innerHeight;
    const scene: Scene = waits ? { ...whole, range: [0, 0] } : whole;
    const { view, shown, change } = context;
    const practising = isPractice(view);
    // Scores and posteriors would give the answers away.
    const offered = heatmaps.filter((name) => shown.has(name) && !(practising && (name === "scores" || name === "posteriors")));
    if (offered.length === 0) return nothing;
    const wanted = view.heatmap ?? (practising ? "all" : "");
    const chosen = wanted === "all" ? wanted : (offered.find((name) => name === wanted) ?? (offered[0] as string));
    const choices = [...offered.map((name) => [name, parts[name]] as const), ["all", "All"] as const];
    return html`<section class="heatmaps" aria-label="Heatmaps" ${ref(this.#section)} ?inert=${context.stale}>
      ${offered.length > 1 ? segments("Heatmap", choices, chosen, (heatmap) => change({ heatmap })) : nothing}
      ${offered.map((name) => (chosen !== "all" && chosen !== name ? nothing : name === "transitions" ? this.#transitions(context, scene) : wordHeatmap(name, scene, { available: context.available, underGrid: true, wordsDrawn: Infinity })))}
    </section>`;
  }

  #transitions({ view, session, change, redraw, available }: Context, scene: Scene): TemplateResult {
    const { e, rows } = scene;
    const tags = rows.names.slice(0, mostTransitionTags);
    const earlier = e.settings.order !== "3" ? undefined : e.tags.includes(view.earlier ?? "") ? view.earlier : "";
    const compare = e.settings.alpha === undefined ? undefined : view.compare;
    session.tabulate(tags, earlier, compare);
    const tables = session.transitions.value ?? [];
    const cursor = this.#cursor && inside(this.#cursor, tables[0]) ? this.#cursor : undefined;
    if (cursor) session.openTransition(earlier ?? "", tags[cursor.row - 1] ?? "", tags[cursor.column] ?? "", compare);
    const onSelect = (place: Place) => {
      [this.#cursor, this.#lit] = [place, undefined];
      redraw();
    };
    const onPoint = (place: Place | undefined) => {
      if (place?.row === this.#lit?.row && place?.column === this.#lit?.column) return;
      this.#lit = place;
      redraw();
    };
    return html`${transitions(scene, { tables, available, cursor, lit: this.#lit, onSelect, onPoint })}
      <div class="bar note">
        ${
          earlier === undefined
            ? nothing
            : html`<label>Tag two back <select @change=${(event: Event) => change({ earlier: chosenIn(event) || undefined })}>
              ${options([["", "START"], ...e.tags.map((tag) => [tag, tag] as const)], earlier)}</select></label>`
        }
        ${
          e.settings.alpha === undefined
            ? nothing
            : html`<label>Compare with α = <input type="number" min="0" step="any" .value=${compare ?? ""} @change=${(event: Event) => change({ compare: chosenIn(event) || undefined })} /></label>`
        }
        ${tags.length < rows.names.length ? html`<span>Only the first ${tags.length} tags are drawn.</span>` : nothing}
        ${session.transitions.error && html`<span role="alert">${session.transitions.error}</span>`}
      </div>
      ${cursor && html`<div class="side-by-side opened">${session.transition.value?.map((opened) => term(opened, true))}</div>`}`;
  }
}

function inside({ row, column }: Place, table: TransitionTable | undefined): boolean {
  return table?.logs[row]?.[column] !== undefined;
}
