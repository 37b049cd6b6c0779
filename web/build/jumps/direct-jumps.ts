/**
 * WebAssembly has no goto, so Go wraps each function in a dispatcher:
 *
 *   loop
 *     block block block  br_table [PC]  end
 *       part 0  end
 *       part 1  end
 *     part 2
 *   end
 *
 * and compiles every jump, even an if's, to "PC = k; br loop". That hides the function's
 * real loops from the browser's compiler. This step writes the same parts out again with a
 * `loop` for each real one, and a plain `br` for each jump.
 *
 * The PC is left with one job, which is to resume a goroutine in the middle of a function.
 * It is 0 otherwise, so a loop that has such a place inside it costs one test a turn.
 */

import { noResult, op, withBodies } from "../instructions.js";
import { leb } from "../wasm-binary.js";
import { headOf, type Item, isLoop, type Loop, nest, reachableFrom } from "./nesting.js";
import { type Exit, type GoFunction, isDeadEnd, isExit, type Part, pc, readFunction } from "./parts.js";

/** What a branch can aim at: the end of the block before an item, or the top of a loop. */
type Label = { before: Item } | { topOf: Loop } | "other";

const holds = (item: Item, part: Part) => (isLoop(item) ? item.parts.has(part) : item === part);
const setPc = (value: number) => [op.const, ...leb(value), op.localSet, pc];

class Writer {
  readonly #out: number[] = [];
  /** The open blocks, outermost first. */
  readonly #labels: Label[] = [];
  readonly #function: GoFunction;
  readonly #items: Item[];
  /** The parts that are reached by their PC: where Go resumes, and where a goto lands inside a loop. */
  readonly #entries: Set<Part>;
  readonly #testsPc: boolean;

  constructor(source: GoFunction) {
    const [start, ...others] = source.parts as [Part, ...Part[]];
    const reached = reachableFrom(start);
    const roots = others.filter((part) => part.resumable && !reached.has(part));
    this.#function = source;
    this.#items = nest([...roots, start]);
    this.#entries = new Set(source.parts.filter((part) => part.resumable));
    this.#addSideEntries(this.#items);
    this.#testsPc = this.#items.some((item) => isLoop(item) && this.#entriesInside(item).length > 0);
  }

  #addSideEntries(items: Item[]): void {
    for (const loop of items.filter(isLoop)) {
      const outside = this.#function.parts.filter((part) => !loop.parts.has(part));
      for (const target of outside.flatMap((part) => part.successors)) {
        if (loop.parts.has(target) && target !== loop.head) this.#entries.add(target);
      }
      this.#addSideEntries(loop.items);
    }
  }

  #entriesInside(loop: Loop): Part[] {
    return [...loop.parts].filter((part) => this.#entries.has(part));
  }

  write(): Buffer {
    this.#sequence(this.#items, () => this.#dispatchByTable());
    return Buffer.concat([this.#function.opening, Buffer.from(this.#out), this.#function.closing]);
  }

  /** Opens a block for each item that is jumped to, and ends it where the item begins. */
  #sequence(items: Item[], dispatch: () => void): void {
    const targets = this.#targetsAmong(items);
    for (const item of targets.toReversed()) this.#open(op.block, { before: item });
    dispatch();
    for (const [n, item] of items.entries()) {
      if (targets.includes(item)) this.#close();
      if (isLoop(item)) this.#loop(item);
      else this.#part(item, items[n + 1]);
    }
  }

  #targetsAmong(items: Item[]): Item[] {
    const jumpedTo = new Set(this.#entries);
    for (const [n, item] of items.entries()) {
      for (const part of isLoop(item) ? item.parts : [item]) {
        const exits = part === item ? neededCode(part, items[n + 1]) : part.code;
        for (const exit of exits) {
          if (isExit(exit) && exit.to !== "unwind" && !holds(item, exit.to)) jumpedTo.add(exit.to);
        }
      }
    }
    return items.slice(1).filter((item) => [...(isLoop(item) ? item.parts : [item])].some((part) => jumpedTo.has(part)));
  }

  #loop(loop: Loop): void {
    this.#open(op.loop, { topOf: loop });
    this.#sequence(loop.items, () => this.#dispatchByTests(loop));
    this.#close();
  }

  /** A PC at which Go never resumes leads to a trap. */
  #dispatchByTable(): void {
    const { byPc, parts } = this.#function;
    if (!parts.slice(1).some((part) => part.resumable)) return;
    this.#out.push(op.localGet, pc);
    this.#open(op.if, { before: this.#items[0] as Item });
    this.#open(op.block, "other");
    const depths = byPc.map((part) => (part.resumable ? this.#depthOf(part) : 0));
    while (depths.at(-1) === 0) depths.pop();
    this.#out.push(op.localGet, pc, op.brTable, ...leb(depths.length), ...depths.flatMap(leb), 0);
    this.#close();
    this.#out.push(op.unreachable);
    this.#close();
  }

  #dispatchByTests(loop: Loop): void {
    const entries = this.#entriesInside(loop).filter((part) => part !== loop.head);
    if (entries.length === 0) return;
    this.#out.push(op.localGet, pc);
    this.#open(op.if, "other");
    for (const part of entries) {
      this.#out.push(op.localGet, pc, op.const, ...leb(part.pc), op.eq, op.brIf, ...leb(this.#depthOf(part)));
    }
    this.#close();
  }

  #part(part: Part, next: Item | undefined): void {
    if (this.#testsPc && this.#entries.has(part)) this.#out.push(...setPc(0));
    for (const piece of neededCode(part, next)) {
      if (isExit(piece)) this.#exit(piece);
      else this.#out.push(...piece.bytes);
    }
  }

  #exit({ to, conditional, depth }: Exit): void {
    const branch = conditional ? op.brIf : op.br;
    if (to === "unwind") {
      this.#out.push(branch, ...leb(depth + this.#labels.length));
      return;
    }
    const outward = this.#depthOf(to);
    const label = this.#labels.at(-1 - outward) as Label;
    const landsInside = label !== "other" && "before" in label && headOf(label.before) !== to;
    if (!landsInside) this.#out.push(branch, ...leb(depth + outward));
    else if (!conditional) this.#out.push(...setPc(to.pc), op.br, ...leb(depth + outward));
    else this.#out.push(op.if, noResult, ...setPc(to.pc), op.br, ...leb(depth + outward + 1), op.end);
  }

  /** How many blocks out the label is that leads to a part. */
  #depthOf(part: Part): number {
    const place = this.#labels.findLastIndex((label) => {
      if (label === "other") return false;
      return "before" in label ? holds(label.before, part) : label.topOf.head === part;
    });
    if (place < 0) throw new Error(`no open block leads to PC ${part.pc}`);
    return this.#labels.length - 1 - place;
  }

  #open(code: number, label: Label): void {
    this.#out.push(code, noResult);
    this.#labels.push(label);
  }

  #close(): void {
    this.#out.push(op.end);
    this.#labels.pop();
  }
}

/** Leaves out a last jump to what comes next anyway. */
function neededCode(part: Part, next: Item | undefined): Part["code"] {
  const last = part.code.at(-1);
  const runsOn = next !== undefined && isExit(last) && last.to === headOf(next);
  return runsOn ? part.code.slice(0, -1) : part.code;
}

export function withDirectJumps(wasm: Buffer): Buffer<ArrayBuffer> {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm)));
  const firstNumber = imports.filter(({ kind }) => kind === "function").length;
  return withBodies(wasm, (bodies) => {
    const deadEnds = new Set(bodies.flatMap((body, n) => (isDeadEnd(body) ? [firstNumber + n] : [])));
    return bodies.map((body) => {
      const source = readFunction(body, deadEnds);
      return source ? new Writer(source).write() : body;
    });
  });
}
