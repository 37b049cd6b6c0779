/** The lattice as a grid: a column per word, a row per tag, and a score in each cell. */
import { nothing, svg, type TemplateResult } from "lit";
import { boxOf, grid, type Place } from "./grid.js";
import {
  arcsOf,
  type Cell,
  cellOf,
  type Drawing,
  dagger,
  describe,
  detoursOf,
  isLive,
  kindOf,
  leadsOn,
  scoreLabel,
  terminalLabels,
} from "./lattice-cells.js";
import { scoreOpacity } from "./lattice-shades.js";
import { compactLog } from "./numbers.js";
import { at, isSmall, liveCells, type Scene, wordGrid } from "./scene.js";
import { numberWidth, scorePillWidth } from "./score-width.js";

const pillHeight = 22;

/** START and STOP are posts that stand beside every row, since they belong to none. */
const post = { inset: 26, width: 6 };

interface Box {
  x: number;
  y: number;
  half: number;
}

function boxAt({ e, rows, geometry }: Scene, { column, tag }: Cell): Box {
  const { x, y } = boxOf(geometry, { row: rows.tags.indexOf(tag), column });
  if (column in e.words) return { x, y, half: scorePillWidth(e) / 2 };
  return { x: column < 0 ? post.inset : geometry.width - post.inset, y, half: post.width / 2 };
}

/** The two ends of an arc. One that meets a post is level. */
function endsOf(scene: Scene, from: Cell, to: Cell): [Box, Box] {
  const start = boxAt(scene, from.column < 0 ? { ...from, tag: to.tag } : from);
  const end = boxAt(scene, to.column in scene.e.words ? to : { ...to, tag: from.tag });
  return [start, end];
}

function curve(scene: Scene, from: Cell, to: Cell): string {
  const [start, end] = endsOf(scene, from, to);
  const left = start.x + start.half;
  const right = end.x - end.half;
  const bend = (right - left) * 0.4;
  return `M${left} ${start.y}C${left + bend} ${start.y} ${right - bend} ${end.y} ${right} ${end.y}`;
}

function curves(scene: Scene, arcs: [Cell, Cell][]): string {
  return arcs.map(([from, to]) => curve(scene, from, to)).join("");
}

function drawColumn(drawing: Drawing, column: number) {
  const { scene, veil } = drawing;
  const { e, rows } = scene;
  return rows.tags.flatMap((tag) => {
    const cell = { column, tag };
    const { x, y, half } = boxAt(scene, cell);
    const name = `${e.from + column}=${e.tags[tag]}`;
    if (!isLive(e, cell)) {
      return isSmall(e) ? svg`<text class="unreached" data-cell=${name} x=${x} y=${y}>${scoreLabel(scene, cell)}</text>` : [];
    }
    const kind = kindOf(drawing, cell);
    const filled = kind !== "blank";
    return svg`<g class="cell ${kind}" data-cell=${name}>
      <rect x=${x - half} y=${y - pillHeight / 2} width=${2 * half} height=${pillHeight} rx=${pillHeight / 2}
        fill-opacity=${filled ? scoreOpacity(e, column, tag) : 0} />
      <text x=${x} y=${y}>${filled ? scoreLabel(scene, cell) + dagger(e, cell, kind) : veil.blank}</text>
    </g>`;
  });
}

/** A backpointer to a hidden row is left out. */
function backpointers({ scene, veil }: Drawing): [Cell, Cell][] {
  const { e, rows } = scene;
  return liveCells(scene).flatMap((place): [Cell, Cell][] => {
    const to = { column: place.column, tag: rows.tags[place.row] as number };
    const from = { column: to.column - 1, tag: at(e.backpointers, to.column, to.tag) };
    const sourceIsDrawn = from.column < 0 || rows.tags.includes(from.tag);
    return veil.filled(place) && sourceIsDrawn ? [[from, to]] : [];
  });
}

function drawFrame(drawing: Drawing) {
  const { scene, veil, other } = drawing;
  const { e, rows, geometry } = scene;
  const { top, rowHeight, width } = geometry;
  const [first, last] = terminalLabels(scene);
  const terminal = (x: number, label: string) => svg`<g class="terminal post">
    <rect x=${x - post.width / 2} y=${top} width=${post.width} height=${rows.names.length * rowHeight} rx="3" />
    <text x=${x} y="14">${label}</text>
  </g>`;
  const band = (row: number) => `M0 ${top + row * rowHeight}h${width - post.inset}v${rowHeight}H0z`;
  return svg`<path class="band" d=${rows.names.map((_, row) => (row % 2 ? "" : band(row))).join("")} />
    <path class="backpointer" d=${curves(scene, backpointers(drawing))} />
    <path class="other-path" d=${other ? curves(scene, detoursOf(e, other)) : ""} />
    <path class="best-path" d=${curves(scene, arcsOf(e, e.path, veil.pathFrom))} />
    ${terminal(post.inset, first)}${terminal(width - post.inset, last)}`;
}

/** At order 3 an arc stands for several transitions, so it has no one number. */
export function numbersItsArcs({ scene, inspection }: Drawing): boolean {
  const { e, cell, form } = scene;
  const isCurrent = !!cell && inspection?.word === cell.word && inspection.tag === cell.tag;
  return form === "grid" && isCurrent && isSmall(e) && e.settings.order !== "3";
}

/** The ways into the selected cell. A small model's carry their transition probabilities. */
function contenders(drawing: Drawing): unknown {
  const { scene, showContenders, inspection } = drawing;
  const { e, rows, numbers } = scene;
  const to = cellOf(e, scene.cell);
  if (!to || to.column > e.words.length || (to.column in e.words && !rows.tags.includes(to.tag))) return nothing;
  const numbered = numbersItsArcs(drawing);
  if (!numbered && !showContenders) return nothing;
  const column = to.column - 1;
  const sources =
    column < 0 ? [{ column, tag: -1 }] : rows.tags.map((tag) => ({ column, tag })).filter((from) => leadsOn(e, from));
  const label = (from: Cell) => {
    const arc = inspection?.arcs.find(({ previous }) => previous === (e.tags[from.tag] ?? "START"));
    if (!arc) return nothing;
    const text = compactLog(Math.log(arc.transition.value), numbers, 3);
    const [start, end] = endsOf(scene, from, to);
    const width = numberWidth(text) + 4;
    // Arcs across many rows run close together, so there a number stands where its arc begins.
    const isSteep = rows.names.length > 3;
    const x = isSteep ? start.x + start.half + 3 + width / 2 : (start.x + start.half + end.x - end.half) / 2;
    const y = isSteep ? start.y : (start.y + end.y) / 2;
    return svg`<g class="arc-label"><rect x=${x - width / 2} y=${y - 7.5} width=${width} height="15" rx="3" />
      <text x=${x} y=${y}>${text}</text></g>`;
  };
  return svg`<path class="contender" d=${sources.map((from) => curve(scene, from, to)).join("")} />
    ${numbered ? sources.map(label) : nothing}`;
}

export function latticeGrid(drawing: Drawing): TemplateResult {
  const { scene, veil, other } = drawing;
  const { e, rows, geometry, numbers } = scene;
  return grid({
    ...wordGrid(scene),
    name: "lattice",
    label: "Viterbi lattice",
    pillWidth: scorePillWidth(e),
    depends: [e, rows, geometry, numbers, veil.key, other],
    draw: () => drawFrame(drawing),
    drawColumn: (column: number) => drawColumn(drawing, column),
    overlay: contenders(drawing),
    describe: ({ row, column }: Place) => describe(drawing, { column, tag: rows.tags[row] as number }),
    onEnter: drawing.onEnter,
  });
}
