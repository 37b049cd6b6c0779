/** A model's probability tables, editable in place. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { cellsOf, isOneTable } from "./pasted-cells.js";
import type { Draft, Tables } from "./table-draft.js";

function rowsMoved(key: string, from: HTMLInputElement): number {
  if (key === "ArrowUp") return -1;
  if (key === "ArrowDown") return 1;
  return key === "Enter" && from.type === "text" ? 1 : 0;
}

/** Left and right leave a cell only once the caret is at its edge. A button has no caret. */
function columnsMoved(key: string, from: HTMLInputElement): number {
  const atStart = !from.selectionStart;
  const atEnd = from.selectionEnd === undefined || from.selectionEnd === from.value.length;
  if (key === "ArrowLeft" && atStart) return -1;
  if (key === "ArrowRight" && atEnd) return 1;
  return 0;
}

/** Moves between a table's inputs with the arrows, so the table is one tab stop. */
function walk(event: KeyboardEvent): void {
  const from = event.target as HTMLInputElement;
  const cell = from.closest("td, th") as HTMLTableCellElement;
  const { rows } = event.currentTarget as HTMLTableElement;
  const row = (cell.parentElement as HTMLTableRowElement).rowIndex + rowsMoved(event.key, from);
  const column = cell.cellIndex + columnsMoved(event.key, from);
  const to = rows[row]?.cells[column]?.querySelector<HTMLInputElement>("input, button");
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
  const toggleStop = edit(() => {
    draft.stop = !draft.stop;
  });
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
      <span class="stop-switch"><label><input type="checkbox" .checked=${live(draft.stop)} @change=${toggleStop} /> STOP column</label></span>
      ${onReset && html`<button @click=${onReset}>Undo my changes</button>`}
      <span class="note">Fractions work, and so does a paste from a spreadsheet.</span>
    </div>`;
}
