/** Draws a model's tables as states, arrows and what each state emits. */
import { html, svg, type TemplateResult } from "lit";
import type { Info, Table } from "../engine/types.js";
import { entryKey } from "../views/table-editor.js";
import { arrowBetween, clearOf, nodeRadius, ringOf } from "./diagram-layout.js";

type Tables = NonNullable<Info["tables"]>;

/** A cell of the tables that is not 0. */
export interface Entry {
  key: string;
  from: string;
  to: string;
  written: string;
}

/** With more arrows than this, only the lit ones are labelled. */
const mostLabels = 9;

export function entriesOf(tables: Tables, name: keyof Tables): Entry[] {
  const { rows, columns, cells }: Table = tables[name];
  const all = rows.flatMap((from, row) =>
    columns.map((to, column) => ({ key: entryKey(name, from, to), from, to, written: cells[row]?.[column] ?? "" })),
  );
  return all.filter(({ written }) => /^[^/eE]*[1-9]/.test(written));
}

/** A re-estimated table has 17 digits. */
export function shortened(written: string): string {
  const value = Number(written);
  return written.length > 9 && Number.isFinite(value) ? value.toPrecision(3) : written;
}

function shadeOf({ key }: Entry, lit: string[]): string {
  if (lit.includes(key)) return "pointed";
  return lit.length > 0 ? "faded" : "";
}

export interface DiagramView {
  tables: Tables;
  /** The keys of the entries that are lit. */
  lit: string[];
  /** The state that a sample has reached. */
  visited?: string;
  /** From 0 to 1, for an arrow's thickness. */
  weightOf(entry: Entry): number;
  onKey(event: KeyboardEvent): void;
}

export function stateDiagram({ tables, lit, visited, weightOf, onKey }: DiagramView): TemplateResult {
  const states = tables.emissions.rows;
  const { width, height, places } = ringOf(states, tables.transitions.columns.includes("STOP"));
  const transitions = entriesOf(tables, "transitions");
  const arrows = transitions.flatMap((entry) => {
    const from = places.get(entry.from);
    const to = places.get(entry.to);
    const hasOpposite = transitions.some((other) => other.from === entry.to && other.to === entry.from);
    return from && to ? [{ entry, ...arrowBetween(from, to, hasOpposite) }] : [];
  });
  const labelled = arrows.filter(({ entry }) => arrows.length <= mostLabels || lit.includes(entry.key));
  const drawnArrows = arrows.map(
    ({
      entry,
      line,
      head,
    }) => svg`<g class="arrow ${shadeOf(entry, lit)}" data-entry=${entry.key}><path class="reach" d=${line} />
      <path d=${line} stroke-width=${1 + 3.5 * weightOf(entry)} /><polygon points=${head} /></g>`,
  );
  const labels = labelled.map(({ entry, label }) => {
    const { x, y } = clearOf([...places.values()], label);
    return svg`<text class="chance" data-entry=${entry.key} x=${x} y=${y}>${shortened(entry.written)}</text>`;
  });
  const nodes = [...places].map(
    ([
      name,
      { x, y },
    ]) => svg`<g class="state ${states.includes(name) ? "" : "end"} ${name === visited ? "visited" : ""}" data-state=${name}>
      <title>${name}</title><circle cx=${x} cy=${y} r=${nodeRadius} />
      <text x=${x} y=${y} font-size=${Math.max(9, Math.min(13, 66 / name.length))}>${name.length > 9 ? `${name.slice(0, 8)}…` : name}</text></g>`,
  );
  return html`<svg role="img" tabindex="0" aria-label="State diagram. The arrow keys read its probabilities." @keydown=${onKey}
      width=${width} viewBox="${-width / 2} ${-height / 2} ${width} ${height}">${drawnArrows}${nodes}${labels}</svg>`;
}

export function emissionList(tables: Tables, lit: string[]): TemplateResult {
  const emissions = entriesOf(tables, "emissions");
  const chip = (entry: Entry) =>
    html`<span class="emitted ${shadeOf(entry, lit)}" data-entry=${entry.key}><b>${entry.to}</b> ${shortened(entry.written)}</span>`;
  const emits = (state: string) =>
    html`<div><span>${state} emits</span><div>${emissions.filter(({ from }) => from === state).map(chip)}</div></div>`;
  return html`<div class="emits">${tables.emissions.rows.map(emits)}</div>`;
}
