/** A model's probability tables, editable in place. Go reads the numbers; here they are only text. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Info } from "../engine/types.js";

type Tables = NonNullable<Info["tables"]>;

/** The tables while they are being edited, when they need not make sense. */
export class Draft {
  states: string[];
  symbols: string[];
  stop: boolean;
  /** Each holds a row per state; a row of transitions has STOP at its end. */
  readonly start: string[][];
  readonly transitions: string[][];
  readonly emissions: string[][];

  constructor({ transitions, emissions }: Tables) {
    this.states = transitions.columns.filter((name) => name !== "STOP");
    this.symbols = [...emissions.columns];
    this.stop = transitions.columns.includes("STOP");
    const from = (state: string) =>
      [...this.states, "STOP"].map(
        (to) => transitions.cells[transitions.rows.indexOf(state)]?.[transitions.columns.indexOf(to)] ?? "0",
      );
    this.start = [from("START")];
    this.transitions = this.states.map(from);
    this.emissions = this.states.map((state) => [...(emissions.cells[emissions.rows.indexOf(state)] ?? [])]);
  }

  addState(): void {
    for (const row of [...this.start, ...this.transitions]) row.splice(this.states.length, 0, "0");
    this.states.push(freshName("S", this.states));
    this.transitions.push(Array(this.states.length + 1).fill("0"));
    this.emissions.push(this.symbols.map(() => "0"));
  }

  addSymbol(): void {
    this.symbols.push(freshName("word", this.symbols));
    for (const row of this.emissions) row.push("0");
  }

  removeState(i: number): void {
    for (const list of [this.states, this.transitions, this.emissions, ...this.start, ...this.transitions]) list.splice(i, 1);
  }

  removeSymbol(i: number): void {
    for (const list of [this.symbols, ...this.emissions]) list.splice(i, 1);
  }

  /** Lays a block of cells from a spreadsheet over a table, which grows to take it. */
  paste(table: string[][], row: number, column: number, block: string[][]): void {
    let lines = block;
    const headed = isHeaded(lines);
    if (headed && table !== this.emissions) lines = this.#inOrderOfRows(lines);
    if (headed && table !== this.emissions && hasStartRow(lines)) {
      const [heads = [], start = [], ...rest] = lines;
      this.paste(this.transitions, 0, 0, [heads, ...rest]);
      this.paste(this.start, 0, 0, [start.slice(1)]);
      return;
    }
    const [heads, names] = headed ? [lines[0]?.slice(1), lines.slice(1).map(([name]) => name)] : [];
    if (headed) lines = lines.slice(1).map((cells) => cells.slice(1));
    for (const [down, cells] of lines.slice(0, table === this.start ? 1 : 50).entries()) {
      while (table.length <= row + down) this.addState();
      if (names && table !== this.start) this.states[row + down] = names[down] ?? "";
      for (const [across, cell] of cells.slice(0, 200).entries()) {
        const at = column + across;
        if (table === this.emissions) {
          while (this.symbols.length <= at) this.addSymbol();
          if (heads) this.symbols[at] = heads[across] ?? "";
        } else if (heads?.[across]?.toUpperCase() === "STOP") this.stop = true;
        else while (this.states.length + Number(this.stop) <= at) this.addState();
        (table[row + down] as string[])[at] = cell.trim();
      }
    }
  }

  /** Puts a block's columns in the order of its rows, since the editor has one order for both. */
  #inOrderOfRows(lines: string[][]): string[][] {
    const heads = lines[0] ?? [];
    const order = lines.slice(hasStartRow(lines) ? 2 : 1).map(([name = ""]) => heads.indexOf(name, 1));
    if (order.length < 2 || order.includes(-1)) return lines;
    const others = [...heads.keys()].filter((column) => column > 0 && !order.includes(column));
    return lines.map((cells) => [0, ...order, ...others].map((column) => cells[column] ?? ""));
  }

  /** The text of a tables file; see docs/models.md. */
  toString(): string {
    const columns = [...this.states, ...(this.stop ? ["STOP"] : [])];
    const line = (name: string | undefined, cells: string[], empty = "0") =>
      [name?.trim() || "?", ...cells.map((cell) => cell.trim() || empty)].join("\t");
    return [
      "version 1",
      line("transitions", columns, "?"),
      ...[...this.start, ...this.transitions].map((row, i) => line(["START", ...this.states][i], row.slice(0, columns.length))),
      line("emissions", this.symbols, "?"),
      ...this.emissions.map((row, i) => line(this.states[i], row)),
    ].join("\n");
  }
}

function cellsOf(block: string): string[][] {
  const lines = block.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
  return lines.map((line) => line.split("\t"));
}

/** A block copied with its headings has no number in its corner. */
function isHeaded(lines: string[][]): boolean {
  return lines.length > 1 && !/^\s*[\d.,]/.test(lines[0]?.[0] ?? "") && !/^\s*[\d.,]/.test(lines[1]?.[0] || "0");
}

/** In pasted transitions, a first row that is no column's state is the start. */
function hasStartRow([heads = [], ...rows]: string[][]): boolean {
  const [first, ...others] = rows.map(([name = ""]) => heads.includes(name, 1));
  return !first && others.length > 0 && others.every(Boolean);
}

/** Whether the cells are one block of numbers, with at most a row and a column of names. */
function isOneTable(lines: string[][]): boolean {
  const body = isHeaded(lines) ? lines.slice(1) : lines.map((cells) => ["no name", ...cells]);
  const isNumber = (cell: string) => !/[\p{L}{|]|\d +\d/u.test(cell.replace(/\d[eEx]/g, "0"));
  const names = body.map(([name = ""]) => name);
  const repeatsName = isHeaded(lines) && new Set(names).size < names.length;
  return !repeatsName && body.every(([name, ...cells]) => name !== "" && cells.length > 0 && cells.every(isNumber));
}

function freshName(stem: string, taken: string[]): string {
  let n = taken.length + 1;
  while (taken.includes(`${stem}${n}`)) n++;
  return `${stem}${n}`;
}

/** Moves between a table's inputs with the arrows, so the table is one tab stop. */
function walk(event: KeyboardEvent): void {
  const from = event.target as HTMLInputElement;
  const [atStart, atEnd] = [!from.selectionStart, from.selectionEnd === undefined || from.selectionEnd === from.value.length];
  const down =
    event.key === "ArrowUp" ? -1 : event.key === "ArrowDown" || (event.key === "Enter" && from.type === "text") ? 1 : 0;
  const across = event.key === "ArrowLeft" && atStart ? -1 : event.key === "ArrowRight" && atEnd ? 1 : 0;
  const cell = from.closest("td, th") as HTMLTableCellElement;
  const { rows } = event.currentTarget as HTMLTableElement;
  const to =
    rows[(cell.parentElement as HTMLTableRowElement).rowIndex + down]?.cells[
      cell.cellIndex + across
    ]?.querySelector<HTMLInputElement>("input, button");
  if (!to || to === from) return;
  event.preventDefault();
  to.focus();
  to.select?.();
}

/** Names a cell, so that the state diagram can light it. */
export const entryKey = (table: keyof Tables, row: string, column: string): string => JSON.stringify([table, row, column]);

export interface EditorView {
  draft: Draft;
  /** The tables as last accepted, for their notes. */
  accepted: Tables;
  onEdit(): void;
  /** Takes a paste that is more than a block of cells. */
  onPasteWhole(text: string): void;
  onReset?(): void;
}

export function tableEditor({ draft, accepted, onEdit, onPasteWhole, onReset }: EditorView): TemplateResult {
  const edit = (change: () => void) => () => {
    change();
    onEdit();
  };
  const field = (list: string[], i: number, label: string, first: boolean, onPaste?: (event: ClipboardEvent) => void) =>
    html`<input type="text" aria-label=${label} tabindex=${first ? 0 : -1} spellcheck="false" size=${Math.max(4, list[i]?.length ?? 0)} .value=${live(list[i] ?? "")}
      @input=${(event: Event) => edit(() => list.splice(i, 1, (event.target as HTMLInputElement).value))()} @paste=${onPaste} />`;
  const remove = (name: string, of: string[], change: () => void) =>
    html`<td><button class="plain" tabindex="-1" aria-label="Remove ${name}" ?disabled=${of.length < 2} @click=${edit(change)}>✕</button></td>`;
  const numbers = (table: string[][], row: number, columns: string[], label: (column: string) => string) =>
    columns.map((column, i) => {
      const onPaste = (event: ClipboardEvent) => {
        const block = event.clipboardData?.getData("text/plain") ?? "";
        if (!/[\t\n{]/.test(block)) return;
        event.preventDefault();
        const lines = cellsOf(block);
        if (isOneTable(lines)) edit(() => draft.paste(table, row, i, lines))();
        else onPasteWhole(block);
      };
      const from = table === draft.start ? "START" : (draft.states[row] ?? "");
      const key = entryKey(table === draft.emissions ? "emissions" : "transitions", from, column);
      return html`<td data-entry=${key}>${field(table[row] as string[], i, label(column), row + i === 0, onPaste)}</td>`;
    });
  const table = (caption: string, head: unknown, body: unknown, notes: string[] = []) =>
    html`<div class="editable"><div class="scroll"><table @keydown=${walk}><caption>${caption}</caption><thead><tr><td></td>${head}</tr></thead><tbody>${body}</tbody></table></div>
      ${notes.length > 0 ? html`<p class="note">Used as written, though ${notes.join(", ")}.</p>` : nothing}</div>`;
  const { states, symbols } = draft;
  const next = [...states, ...(draft.stop ? ["STOP"] : [])];
  const heads = (names: string[]) => names.map((name) => html`<th scope="col">${name}</th>`);
  const notes = Object.groupBy(accepted.transitions.notes ?? [], (note) => (note.startsWith("START ") ? "start" : "others"));
  return html`<div class="side-by-side">
      <div>
        ${table("Start: P(first state)", heads(states), html`<tr><th scope="row">START</th>${numbers(draft.start, 0, states, (to) => `P(${to} | START)`)}</tr>`, notes.start)}
        ${table(
          "Transitions: P(column | row)",
          heads(next),
          states.map(
            (state, i) =>
              html`<tr><th scope="row">${state}</th>${numbers(draft.transitions, i, next, (to) => `P(${to} | ${state})`)}</tr>`,
          ),
          notes.others,
        )}
      </div>
      ${table(
        "Emissions: P(symbol | state)",
        symbols.map((_, i) => html`<th scope="col">${field(symbols, i, `Name of symbol ${i + 1}`, false)}</th>`),
        html`${states.map(
          (state, i) => html`<tr><th scope="row">${field(states, i, `Name of state ${i + 1}`, false)}</th>
            ${numbers(draft.emissions, i, symbols, (symbol) => `P(${symbol} | ${state})`)}${remove(state, states, () => draft.removeState(i))}</tr>`,
        )}<tr><td></td>${symbols.map((symbol, i) => remove(symbol, symbols, () => draft.removeSymbol(i)))}</tr>`,
        accepted.emissions.notes,
      )}
    </div>
    <div class="bar">
      <button @click=${edit(() => draft.addState())}>Add a state</button>
      <button @click=${edit(() => draft.addSymbol())}>Add a symbol</button>
      <label><input type="checkbox" .checked=${live(draft.stop)} @change=${edit(() => {
        draft.stop = !draft.stop;
      })} /> STOP column</label>
      ${onReset && html`<button @click=${onReset}>Undo my changes</button>`}
      <span class="note">Fractions work, and so does a paste from a spreadsheet.</span>
    </div>`;
}
