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
 * and compiles every jump, even an if's, to "PC = k; br loop". A jump forward
 * needs none of that, as the block that ends at its target is still open. This
 * rewrites those jumps to a plain br. Calls and the turns of loops must still
 * be dispatched, and get plain tests in front of the br_table, which processors
 * predict better. The engine comes out smaller and faster.
 */

import { leb, Reader, sized, withSection } from "./wasm-binary.js";

const op = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  localGet: 0x20,
  localSet: 0x21,
  const: 0x41,
  eqz: 0x45,
  eq: 0x46,
};
/** Past this many tests, the table is quicker. */
const mostShortcuts = 12;
const codeSection = 10;
/** The local that holds the PC. */
const pc = 0;

class CodeReader extends Reader {
  /** Reads one of the instructions that Go emits, and refuses any other. */
  instruction(): Instruction {
    const start = this.at;
    const code = this.bytes.readUInt8(this.at++);
    const within = (least: number, most: number) => least <= code && code <= most;
    let operands: number[] = [];
    if (code === op.brTable) operands = this.numbers(this.number() + 1);
    else if (code === 0x11 || within(0x28, 0x3e))
      operands = this.numbers(2); // call_indirect, loads and stores
    else if (within(0x02, 0x04) || within(0x0c, 0x0d) || code === 0x10 || within(0x20, 0x24) || within(0x3f, 0x42))
      operands = this.numbers(1);
    else if (within(0x43, 0x44))
      this.at += code === 0x43 ? 4 : 8; // float constants
    else if (code === 0xfc)
      this.numbers([0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1][this.number()] ?? unknown(code)); // memory.copy and fill
    else if (!(within(0x00, 0x0b) || code === 0x0f || within(0x1a, 0x1b) || within(0x45, 0xc4))) unknown(code);
    return { code, operands, start, end: this.at };
  }
}

interface Instruction {
  code: number;
  operands: number[];
  start: number;
  end: number;
}

function unknown(code: number): never {
  throw new Error(
    `this Go emits the WebAssembly instruction 0x${code.toString(16)}, which web/build/direct-jumps.ts must be taught`,
  );
}

interface Dispatcher {
  loop: Instruction | undefined;
  /** By PC: the block that ends where that part begins, and its depth at the br_table. */
  blocks: (Instruction | undefined)[];
  depths: number[];
  /** The PCs to test for before the br_table, and where in the output those tests go. */
  common: Set<number>;
  piece: number;
}

function rewrite(body: Buffer): Buffer {
  const reader = new CodeReader(body);
  reader.numbers(2 * reader.number()); // the locals
  const open: Instruction[] = [];
  const pieces: Buffer[] = [];
  let copied = 0;
  /** Puts bytes in place of a stretch of the body, and returns which piece they are. */
  const replace = (start: number, end: number, bytes: number[]) => {
    pieces.push(body.subarray(copied, start), Buffer.from(bytes));
    copied = end;
    return pieces.length - 1;
  };
  const labelled = (depth = 0) => open[open.length - 1 - depth];
  let dispatcher: Dispatcher | undefined;
  let [twoBack, oneBack]: (Instruction | undefined)[] = [];
  while (!reader.done) {
    const now = reader.instruction();
    const afterPc = (code: number) => oneBack?.code === code && oneBack.operands[0] === pc;
    if (now.code === op.block || now.code === op.loop || now.code === op.if) open.push(now);
    else if (now.code === op.end) open.pop();
    else if (now.code === op.brTable && oneBack && afterPc(op.localGet) && !dispatcher) {
      const loop = open.findLast(({ code }) => code === op.loop);
      dispatcher = {
        loop,
        blocks: now.operands.map(labelled),
        depths: now.operands,
        common: new Set(),
        piece: replace(oneBack.start, oneBack.start, []),
      };
    } else if (
      now.code === op.br &&
      afterPc(op.localSet) &&
      twoBack?.code === op.const &&
      dispatcher?.loop === labelled(now.operands[0])
    ) {
      const to = twoBack.operands[0] as number;
      const target = open.lastIndexOf(dispatcher?.blocks[to] as Instruction);
      if (target >= 0) replace(twoBack.start, now.end, [op.br, ...leb(open.length - 1 - target)]);
      else dispatcher?.common.add(to);
    }
    [twoBack, oneBack] = [oneBack, now];
  }
  if (dispatcher) pieces[dispatcher.piece] = shortcuts(dispatcher);
  return Buffer.concat([...pieces, body.subarray(copied)]);
}

/** Each test jumps exactly where the br_table would have. */
function shortcuts({ common, depths }: Dispatcher): Buffer {
  const test = (k: number) => [
    op.localGet,
    pc,
    ...(k === 0 ? [op.eqz] : [op.const, ...leb(k), op.eq]),
    op.brIf,
    ...leb(depths[k] as number),
  ];
  return Buffer.from([...(common.size <= mostShortcuts ? common : []), 0].filter((k) => k in depths).flatMap(test));
}

export function withDirectJumps(wasm: Buffer): Buffer<ArrayBuffer> {
  return withSection(wasm, codeSection, (code) => {
    const bodies = Array.from({ length: code.number() }, () => sized(rewrite(code.sized())));
    return Buffer.concat([Buffer.from(leb(bodies.length)), ...bodies]);
  });
}
