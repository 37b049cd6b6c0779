/** The lattice, in either form, with its legend and the line that reads out a cell. */
import { html, nothing, svg, type TemplateResult } from "lit";
import { compactLattice } from "./compact-lattice.js";
import { numbersItsArcs } from "./lattice-arcs.js";
import { cellOf, type Drawing, describe, entersByAnotherPair, unveiled } from "./lattice-cells.js";
import { latticeGrid } from "./lattice-grid.js";
import { confidenceOpacity, scoreScale, shareOpacity } from "./lattice-shades.js";
import { type Key, legend, scaleKey } from "./legend.js";
import { tableOf } from "./quantity.js";
import type { Scene } from "./scene.js";

export type { Veil } from "./lattice-cells.js";

export interface LatticeOptions extends Partial<Pick<Drawing, "veil" | "showContenders" | "inspection" | "onEnter">> {
  /** What the line under the figure says until a cell is pointed at. */
  hint?: string;
}

export function lattice(scene: Scene, options: LatticeOptions): TemplateResult {
  const { explanation, analysis } = scene;
  const veil = options.veil ?? unveiled;
  const rival = analysis.pinned ?? explanation.rival;
  const differs = scene.quantity === "viterbi" && rival?.path.some((tag, i) => tag !== explanation.path[i]);
  const drawing = { ...options, scene, veil, other: veil === unveiled && differs ? rival?.path : undefined };
  const cell = cellOf(explanation, scene.lit ?? scene.cell);
  const isWord = cell && cell.column in explanation.words && cell.tag >= 0;
  return html`<figure data-figure="lattice" data-form=${scene.form}>
    ${scene.form === "compact" ? compactLattice(drawing) : latticeGrid(drawing)}
    ${legend(keysOf(drawing))}
    <p class="readout ${isWord ? "" : "hint"}">${isWord ? describe(drawing, cell) : options.hint}</p>
  </figure>`;
}

function keysOf(drawing: Drawing): (Key | false | undefined)[] {
  const { scene, veil, other } = drawing;
  const { explanation, analysis, numbers, form, quantity } = scene;
  const line = (kind: string, label: string) => ({ width: 22, label, mark: svg`<path class=${kind} d="M0 9h22" />` });
  const note = (label: string) => ({ width: 0, label, mark: nothing });
  const pruned = svg`<g class="cell pruned"><rect x="1" y="3" width="20" height="12" rx="6" fill-opacity="0" /></g>`;
  const showsConfidence = form === "compact" && veil === unveiled && !explanation.noPath;
  const shadeKey =
    showsConfidence || quantity === "posterior"
      ? confidenceKey()
      : scaleKey(scoreScale(tableOf(explanation, quantity)), numbers, "of the column’s best", (share, x) =>
          swatch(x, shareOpacity(share)),
        );
  if (quantity !== "viterbi") {
    const way = quantity === "backward" ? "a way on" : "a way in";
    return [numbersItsArcs(drawing) && line("contender", `${way}, with its transition`), shadeKey];
  }
  return [
    !explanation.noPath &&
      line("best-path", explanation.settings.decoder === "viterbi" ? "best path" : `${explanation.settings.decoder} path`),
    other && line("other-path", analysis.pinned ? "best path through the pins" : "Viterbi’s path"),
    line("backpointer", "backpointer"),
    numbersItsArcs(drawing) && line("contender", "a way in, with its transition"),
    explanation.pruned && { width: 22, label: "pruned", mark: pruned },
    shadeKey,
    form === "compact" && explanation.unknown.includes(true) && line("never-seen", "never seen in training"),
    form === "compact" && note("+2: two more tags, not drawn"),
    explanation.words.some((_, column) => entersByAnotherPair(explanation, column)) &&
      note("† the path takes a tag pair other than the cell’s best"),
  ];
}

function swatch(x: number, fillOpacity: string) {
  return svg`<rect class="shade" x=${x} y="3" width="6" height="12" fill-opacity=${fillOpacity} />`;
}

function confidenceKey(): Key {
  const swatches = Array.from({ length: 11 }, (_, i) => swatch(26 + 6 * i, confidenceOpacity(i / 10)));
  return { width: 92, label: "100% sure", mark: svg`<text class="end" x="22" y="9">0%</text>${swatches}` };
}
