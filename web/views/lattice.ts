/** The Viterbi lattice: a column per word, a row per tag, backpointers thin and the path bold. */
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Log } from "../engine/types.js";
import { explainTag } from "./glossary.js";
import { boxOf, grid, type Place, readout } from "./grid.js";
import { legend, type Scale, scaleKey, shareOf } from "./legend.js";
import { formatLog } from "./numbers.js";
import { at, liveCells, placeOf, relative, type Scene, wordGrid } from "./scene.js";

/** How much of the working is on show, while stepping or practising. */
export interface Veil {
  /** Changes whenever the answers below do. */
  key: unknown;
  filled(place: Place): boolean;
  /** The path shows from this column on: one past the last is its step to STOP. */
  pathFrom: number;
  /** What stands in a cell that is not filled. */
  blank: string;
}

const unveiled: Veil = { key: undefined, filled: () => true, pathFrom: 0, blank: "" };

const shades: Scale = [-6, 0];
const pill = { width: 62, height: 22 };
const opacity = (share: number) => (0.04 + 0.5 * share * share).toFixed(2);

/** A node is a cell, or START or STOP, which lie outside the columns. */
function nodeAt({ e, rows, geometry }: Scene, { row, column }: Place) {
  if (column in e.words) return { ...boxOf(geometry, { row, column }), half: pill.width / 2 };
  return { x: column < 0 ? 24 : geometry.width - 24, y: geometry.top + (rows.names.length * geometry.rowHeight) / 2, half: 23 };
}

function curve(scene: Scene, from: Place, to: Place): string {
  const [a, b] = [nodeAt(scene, from), nodeAt(scene, to)];
  const [left, right] = [a.x + a.half, b.x - b.half];
  const bend = (right - left) * 0.4;
  return `M${left} ${a.y}C${left + bend} ${a.y} ${right - bend} ${b.y} ${right} ${b.y}`;
}

function route(scene: Scene, path: string[], from = 0): string {
  const places = ["", ...path, ""].map((tag, i) => ({ row: scene.rows.names.indexOf(tag), column: i - 1 }));
  const hops = places.slice(1).map((to, i) => curve(scene, places[i] as Place, to));
  return path.includes("_") ? "" : hops.slice(from).join("");
}

/** At order 3, the path can enter a cell by another pair of tags than the cell's best. */
function entersByAnotherPair({ e, rows }: Scene, { row, column }: Place): boolean {
  const step = e.steps[column];
  return (
    e.settings.order === "3" &&
    e.path[column] === rows.names[row] &&
    !!step &&
    step.score < at(e.lattice, column, rows.tags[row]) - 1e-6
  );
}

function drawColumn(scene: Scene, veil: Veil, column: number) {
  const { e, rows, numbers } = scene;
  const scores = e.lattice[column] as Log[];
  const gaps = relative(scores);
  return rows.tags.flatMap((tag, row) => {
    const place = { row, column };
    const score = scores[tag] as Log;
    if (score === -Infinity) return [];
    const { x, y } = nodeAt(scene, place);
    const filled = veil.filled(place);
    const onPath = column >= veil.pathFrom - 1 && e.path[column] === rows.names[row];
    const kind = !filled ? "blank" : onPath ? "on-path" : e.pruned?.[column]?.[tag] ? "pruned" : "";
    // An exponent of three digits leaves room for one digit fewer before it.
    const value = formatLog(score, numbers, score < -99 * Math.LN10 && numbers !== "log" ? 2 : 3);
    return svg`<g class="cell ${kind}" data-cell="${e.from + column}=${rows.names[row]}">
      <rect x=${x - pill.width / 2} y=${y - pill.height / 2} width=${pill.width} height=${pill.height} rx="11"
        fill-opacity=${filled ? opacity(shareOf(shades, gaps[tag] as Log)) : 0} />
      <text x=${x} y=${y}>${filled ? value + (onPath && entersByAnotherPair(scene, place) ? "†" : "") : veil.blank}</text>
    </g>`;
  });
}

/** A backpointer to a hidden row is left out. */
function backpointers(scene: Scene, veil: Veil): string {
  const { e, rows } = scene;
  const curves = liveCells(scene).map((place) => {
    const row = rows.tags.indexOf(at(e.backpointers, place.column, rows.tags[place.row]));
    return veil.filled(place) && (row >= 0 || place.column === 0) ? curve(scene, { row, column: place.column - 1 }, place) : "";
  });
  return curves.join("");
}

function draw(scene: Scene, veil: Veil, other: string[] | undefined) {
  const { e, rows, geometry, analysis } = scene;
  const terminal = (column: number, label: string) => {
    const { x, y, half } = nodeAt(scene, { row: 0, column });
    return svg`<g class="terminal"><rect x=${x - half} y=${y - 11} width=${2 * half} height="22" rx="4" /><text x=${x} y=${y}>${label}</text></g>`;
  };
  const band = (row: number) => `M0 ${geometry.top + row * geometry.rowHeight}h${geometry.width}v${geometry.rowHeight}H0z`;
  const end = e.from + e.words.length < analysis.length ? "…" : e.settings.end === "true" ? "STOP" : "end";
  return svg`<path class="band" d=${rows.names.map((_, row) => (row % 2 ? "" : band(row))).join("")} />
    <path class="backpointer" d=${backpointers(scene, veil)} />
    <path class="other-path" d=${other ? route(scene, other) : ""} />
    <path class="best-path" d=${route(scene, e.path, veil.pathFrom)} />
    ${terminal(-1, e.from > 0 ? "…" : "START")}${terminal(e.words.length, end)}`;
}

/** The ways into the cell that is being filled. */
function contenders(scene: Scene): unknown {
  const { e, rows } = scene;
  const to = scene.cell?.word === e.from + e.words.length ? { row: 0, column: e.words.length } : placeOf(scene, scene.cell);
  if (!to || to.column === 0) return nothing;
  const column = to.column - 1;
  const alive = (tag: number) => at(e.lattice, column, tag) > -Infinity && !e.pruned?.[column]?.[tag];
  return svg`<path class="contender" d=${rows.tags.map((tag, row) => (alive(tag) ? curve(scene, { row, column }, to) : "")).join("")} />`;
}

function describe(scene: Scene, veil: Veil, place: Place): string {
  const { e, rows, numbers } = scene;
  const { row, column } = place;
  const tag = rows.tags[row] as number;
  const name = `“${e.words[column]}” as ${explainTag(rows.names[row] as string)}`;
  const score = at(e.lattice, column, tag);
  if (score === -Infinity) return `${name}: ${formatLog(score, numbers)}, since no path reaches it.`;
  if (!veil.filled(place)) return `${name}: not filled in yet.`;
  const onPath = column >= veil.pathFrom - 1 && e.path[column] === rows.names[row];
  const remark = onPath ? ", on the chosen path" : e.pruned?.[column]?.[tag] ? ", pruned by the beam" : "";
  return `${name}: ${formatLog(score, numbers, 6)} from ${e.tags[at(e.backpointers, column, tag)] ?? "START"}${remark}.`;
}

export function lattice(
  scene: Scene,
  options: { veil?: Veil; showContenders?: boolean; hint?: string; onEnter?(): void },
): TemplateResult {
  const { e, rows, geometry, numbers, analysis } = scene;
  const { veil = unveiled } = options;
  const rival = analysis.pinned ?? e.rival;
  const other = veil === unveiled && rival?.path.some((tag, i) => tag !== e.path[i]) ? rival.path : undefined;
  const figure = {
    ...wordGrid(scene),
    name: "lattice",
    label: "Viterbi lattice",
    pillWidth: pill.width,
    depends: [e, rows, geometry, numbers, veil.key, other],
    draw: () => draw(scene, veil, other),
    drawColumn: (column: number) => drawColumn(scene, veil, column),
    overlay: options.showContenders ? contenders(scene) : nothing,
    describe: (place: Place) => describe(scene, veil, place),
    onEnter: options.onEnter,
  };
  const line = (kind: string, label: string) => ({ width: 22, label, mark: svg`<path class=${kind} d="M0 9h22" />` });
  const daggers = e.path.some((tag, column) => entersByAnotherPair(scene, { row: rows.names.indexOf(tag), column }));
  return html`<figure data-figure="lattice">
    ${grid(figure)}
    ${legend([
      line("best-path", e.settings.decoder === "viterbi" ? "best path" : `${e.settings.decoder} path`),
      other && line("other-path", analysis.pinned ? "best path through the pins" : "Viterbi’s path"),
      line("backpointer", "backpointer"),
      e.pruned && {
        width: 22,
        label: "pruned",
        mark: svg`<g class="cell pruned"><rect x="1" y="3" width="20" height="12" rx="6" fill-opacity="0" /></g>`,
      },
      scaleKey(
        shades,
        numbers,
        "of the column’s best",
        (share, x) => svg`<rect class="shade" x=${x} y="3" width="6" height="12" fill-opacity=${opacity(share)} />`,
      ),
      daggers && { width: 0, label: "† the path takes a tag pair other than the cell’s best", mark: nothing },
    ])}
    ${readout(figure, options.hint)}
  </figure>`;
}
