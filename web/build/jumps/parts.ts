/** Cuts a function that Go compiled into its parts, and finds the jumps between them. */
import { type Instruction, joined, made, op, readBody, unexpected } from "../instructions.js";

/** The local that holds the PC. */
export const pc = 0;

/** A branch out of a part, from inside `depth` blocks of the part's own. */
export interface Exit {
  /** To "unwind" is to leave the function, so that another goroutine can run. */
  to: Part | "unwind";
  conditional: boolean;
  depth: number;
}

export interface Part {
  /** The first PC that stands for it. */
  pc: number;
  code: (Instruction | Exit)[];
  /** Where it can go, with the part that it runs into last. */
  successors: Part[];
  /** Whether the function can be entered here. */
  resumable: boolean;
}

export interface GoFunction {
  /** The locals, and the code before the dispatcher. */
  opening: Buffer;
  /** The code after the last part. */
  closing: Buffer;
  parts: Part[];
  byPc: Part[];
}

/** What follows every call: two instructions that reload the stack pointer, and a branch that unwinds if the callee did. */
const afterCallLength = 3;
/** The most instructions in a call with no arguments. */
const bareCallLength = 18;

export const isExit = (piece: Instruction | Exit | undefined): piece is Exit => piece !== undefined && "to" in piece;

const opensBlock = ({ code }: Instruction) => code === op.block || code === op.loop || code === op.if;
const usesPc = (code: number, instruction?: Instruction) => instruction?.code === code && instruction.operands[0] === pc;

/** Whether the instruction at a place is the branch that follows a call. */
function followsCall(own: Instruction[], place: number): boolean {
  const call = own[place - afterCallLength]?.code;
  return own[place]?.code === op.brIf && (call === op.call || call === op.callIndirect);
}

const endsInCall = (own: Instruction[]) => followsCall(own, own.length - 1);

function endsInDeadEnd(own: Instruction[], deadEnds: Set<number>): boolean {
  const call = own.at(-1 - afterCallLength);
  return endsInCall(own) && call?.code === op.call && deadEnds.has(call.operands[0] as number);
}

/**
 * Whether a function never returns, as a panic does not. The runtime's assembly has other ways
 * back to a caller than a return, and is told apart by having no call inside an if to grow its stack.
 */
export function isDeadEnd(body: Buffer): boolean {
  const { all } = readBody(body);
  const firstEnd = all.findIndex((_, n) => followsCall(all, n)) + 1;
  const growsStack = firstEnd > 0 && all[firstEnd]?.code === op.end && all.slice(0, firstEnd).some(({ code }) => code === op.if);
  return growsStack && !all.some(({ code }) => code === op.return);
}

/** Takes the numbers of the functions that never return. Returns undefined for a function that has no dispatcher. */
export function readFunction(body: Buffer, deadEnds: Set<number>): GoFunction | undefined {
  const { locals, all } = readBody(body);
  const dispatch = all.findIndex(({ code }, n) => code === op.brTable && usesPc(op.localGet, all[n - 1]));
  if (dispatch < 0) return undefined;

  const table = (all[dispatch] as Instruction).operands;
  const count = (table.at(-1) as number) + 1;
  const firstBlock = dispatch - 1 - count;
  const hasLoop = all[firstBlock - 1]?.code === op.loop;
  const opening = all.slice(0, hasLoop ? firstBlock - 1 : firstBlock);
  const { stretches, closing } = splitAtEnds(all.slice(dispatch + 2), count, hasLoop);

  const parts = stretches.map((_, n): Part => ({ pc: table.indexOf(n), code: [], successors: [], resumable: false }));
  const byPc = table.map((n) => parts[n] as Part);
  for (const [n, part] of parts.entries()) {
    const own = stretches[n] as Instruction[];
    const blocksAround = count - 1 - n;
    part.code = withExits(own, hasLoop ? blocksAround : undefined, byPc);
    part.resumable = canResume(own, stretches[n - 1], deadEnds);
    if (endsInDeadEnd(own, deadEnds)) neverReturns(part.code);
    finish(part, parts[n + 1]);
  }
  return { opening: Buffer.concat([locals, joined(opening)]), closing: joined(closing), parts, byPc };
}

/** Each part stops at the end of a block that it did not open. Without a loop, the last one stops before the final trap. */
function splitAtEnds(instructions: Instruction[], count: number, hasLoop: boolean) {
  const stretches: Instruction[][] = [];
  let start = 0;
  let depth = 0;
  for (let n = 0; stretches.length < count; n++) {
    const instruction = instructions[n] ?? unexpected("a dispatcher with too few parts");
    if (opensBlock(instruction)) depth++;
    if (instruction.code !== op.end) continue;
    if (depth > 0) {
      depth--;
      continue;
    }
    const endsFunction = !hasLoop && stretches.length === count - 1;
    stretches.push(instructions.slice(start, endsFunction ? n - 1 : n));
    start = endsFunction ? n - 1 : n + 1;
  }
  return { stretches, closing: instructions.slice(start) };
}

/** Marks the branches that leave a part. `loopDepth` says how far out the dispatcher's loop is. */
function withExits(own: Instruction[], loopDepth: number | undefined, byPc: Part[]): Part["code"] {
  const code: Part["code"] = [];
  let depth = 0;
  for (const [n, instruction] of own.entries()) {
    if (opensBlock(instruction)) depth++;
    if (instruction.code === op.end) depth--;
    if (instruction.code === op.brTable) unexpected("a second jump table");
    const isBranch = instruction.code === op.br || instruction.code === op.brIf;
    const outward = (instruction.operands[0] as number) - depth;
    if (instruction.code === op.end) {
      closeBlock(code, instruction);
    } else if (!isBranch || outward < 0) {
      if (instruction.code !== op.nop) code.push(instruction);
    } else if (followsCall(own, n)) {
      code.push({ to: "unwind", conditional: true, depth });
      // Only two calls are made inside an if: for a nil pointer, and for more stack. Neither comes back to here.
      if (depth > 0) neverReturns(code);
    } else {
      const constant = own[n - 2];
      const isJump = outward === loopDepth && constant?.code === op.const && usesPc(op.localSet, own[n - 1]);
      if (!isJump) unexpected('a jump that is not "PC = k; br loop"');
      code.splice(-2, 2, { to: byPc[constant.operands[0] as number] as Part, conditional: false, depth });
    }
  }
  return code;
}

/** An if that holds nothing but a jump is a conditional jump. */
function closeBlock(code: Part["code"], end: Instruction): void {
  const [opener, only] = code.slice(-2);
  const isIf = !isExit(opener) && opener?.code === op.if;
  if (isIf && isExit(only) && !only.conditional) code.splice(-2, 2, { to: only.to, conditional: true, depth: only.depth - 1 });
  else code.push(end);
}

/** Passes on the last call's answer, which can only be to unwind. The compiler then keeps nothing alive across that call. */
function neverReturns(code: Part["code"]): void {
  code.splice(-afterCallLength, afterCallLength, made(op.return));
}

/** Go enters a function at its start, after a call, and to repeat the call that runs deferred functions. */
function canResume(own: Instruction[], previous: Instruction[] | undefined, deadEnds: Set<number>): boolean {
  if (previous === undefined) return true;
  const isBareCall = own.length <= bareCallLength && endsInCall(own);
  const isAfterCall = endsInCall(previous) && !endsInDeadEnd(previous, deadEnds);
  return isBareCall || isAfterCall;
}

/** Makes a jump of running on into the next part, and lists the successors. */
function finish(part: Part, next: Part | undefined): void {
  const last = part.code.at(-1);
  const stops = isExit(last) ? !last.conditional : last?.code === op.return || last?.code === op.unreachable;
  if (!stops) part.code.push(next ? { to: next, conditional: false, depth: 0 } : made(op.unreachable));
  part.successors = part.code.filter(isExit).flatMap(({ to }) => (to === "unwind" ? [] : [to]));
}
