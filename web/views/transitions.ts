/** The heatmap of transitions, for one value of α or two on one scale. */
import { html, type TemplateResult } from "lit";
import type { Log } from "../engine/types.js";
import { layOut, type Place } from "./grid.js";
import { heatmap } from "./heatmap.js";
import { scaleOver } from "./legend.js";
import { formatLog } from "./numbers.js";
import { at, placeOf, type Scene } from "./scene.js";

export interface TransitionTable {
  /** Tells two tables apart, as in "α = 0.01". */
  title: string;
  /** The tag two back, at order 3. */
  earlier?: string;
  /** Rows are START and then the tags; columns are the tags and then STOP, if it is scored. */
  tags: string[];
  logs: Log[][];
}

export interface TransitionsView {
  tables: TransitionTable[];
  available: number;
  cursor?: Place;
  lit?: Place;
  onSelect(place: Place): void;
  onPoint(place: Place | undefined): void;
}

export function labelsOf({ tags, logs }: TransitionTable): { rows: string[]; columns: string[] } {
  return { rows: ["START", ...tags], columns: [...tags, "STOP"].slice(0, logs[0]?.length) };
}

/** The transition by which the best path reaches the lattice cell that is pointed at. */
function wayIn(scene: Scene, tags: string[]): Place | undefined {
  const { e, rows } = scene;
  const place = placeOf(scene, scene.lit);
  if (!place || at(e.lattice, place.column, rows.tags[place.row]) === -Infinity) return undefined;
  const previous = e.tags[at(e.backpointers, place.column, rows.tags[place.row])];
  const way = {
    row: previous === undefined ? 0 : tags.indexOf(previous) + 1,
    column: tags.indexOf(rows.names[place.row] as string),
  };
  return way.column >= 0 && (way.row > 0 || previous === undefined) ? way : undefined;
}

export function transitions(scene: Scene, view: TransitionsView): TemplateResult {
  const { numbers } = scene;
  const scale = scaleOver(view.tables.flatMap(({ logs }) => logs.flat()));
  const figures = view.tables.map((table, n) => {
    const { rows, columns } = labelsOf(table);
    const logAt = ({ row, column }: Place) => at(table.logs, row, column);
    const given = (previous: string | undefined) => (table.earlier ? `${table.earlier} ${previous}` : previous);
    return heatmap({
      ...view,
      ...{ rows, columns, scale, numbers, shade: logAt, depends: [table, numbers, view.available, ...scale] },
      name: n === 0 ? "transitions" : "transitions-compared",
      label: ["Transitions from row to column", table.earlier && `with ${table.earlier} two back`, table.title]
        .filter(Boolean)
        .join(", "),
      geometry: layOut({
        rows,
        columns,
        leastWidth: 56,
        rowHeight: 26,
        margin: 0,
        available: view.available / view.tables.length - 16,
      }),
      lit: view.lit ?? wayIn(scene, table.tags),
      scaleTitle: "log scale",
      zeroLabel: "zero",
      text: (place) => formatLog(logAt(place), numbers),
      describe: (place) =>
        `${numbers === "log" ? "log of " : ""}P(${columns[place.column]} | ${given(rows[place.row])}) = ${formatLog(logAt(place), numbers, 6)}`,
    });
  });
  return html`<div class="side-by-side">${figures}</div>`;
}
