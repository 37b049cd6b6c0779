/** What the table editor edits. Go reads the numbers; here they are only text. */
import type { Info } from "../engine/types.js";
import { hasStartRow, isHeaded } from "./pasted-cells.js";

export type Tables = NonNullable<Info["tables"]>;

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
    const heads = headed ? lines[0]?.slice(1) : undefined;
    const names = headed ? lines.slice(1).map(([name]) => name) : undefined;
    if (headed) lines = lines.slice(1).map((cells) => cells.slice(1));
    for (const [down, cells] of lines.slice(0, table === this.start ? 1 : 50).entries()) {
      while (table.length <= row + down) this.addState();
      if (names && table !== this.start) this.states[row + down] = names[down] ?? "";
      for (const [across, cell] of cells.slice(0, 200).entries()) {
        const at = column + across;
        if (table === this.emissions) {
          while (this.symbols.length <= at) this.addSymbol();
          if (heads) this.symbols[at] = heads[across] ?? "";
        } else if (heads?.[across]?.toUpperCase() === "STOP") {
          this.stop = true;
        } else {
          while (this.states.length + Number(this.stop) <= at) this.addState();
        }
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

function freshName(stem: string, taken: string[]): string {
  let n = taken.length + 1;
  while (taken.includes(`${stem}${n}`)) n++;
  return `${stem}${n}`;
}
