/**
 * Go reaches a place in its stack frame in 64 bits, with five instructions before the load or store:
 *
 *   local.get SP  i64.extend_i32_u  i64.const 8  i64.add  i32.wrap_i64  i64.load
 *
 * A load or store has an offset of its own, so this step writes `local.get SP  i64.load offset=8`.
 */
import { type Instruction, made, op, withInstructions } from "./instructions.js";

/** The local that holds the stack pointer. */
const sp = 1;
const addition = [op.extend, op.longConst, op.longAdd, op.wrap];

const isLoad = (code = 0) => code >= 0x28 && code <= 0x35;
const isStore = (code = 0) => code >= 0x36 && code <= 0x3e;
const isValue = (code = 0) => code === op.localGet || code === op.longConst;

/** Returns what is added to the stack pointer at a place, if anything is. */
function offsetAt(code: Instruction[], place: number): number | undefined {
  const first = code[place] as Instruction;
  if (first.code !== op.localGet || first.operands[0] !== sp) return undefined;
  if (!addition.every((wanted, n) => code[place + 1 + n]?.code === wanted)) return undefined;
  const { operands, bytes } = code[place + 2] as Instruction;
  const isNegative = ((bytes.at(-1) as number) & 0x40) !== 0;
  return isNegative ? undefined : operands[0];
}

/** Finds the load that follows an address, or the store that follows it and a simple value. */
function userOf(code: Instruction[], afterAddress: number): number | undefined {
  if (isLoad(code[afterAddress]?.code)) return afterAddress;
  if (!isValue(code[afterAddress]?.code)) return undefined;
  let place = afterAddress + 1;
  while (isLoad(code[place]?.code) || code[place]?.code === op.wrap) place++;
  return isStore(code[place]?.code) ? place : undefined;
}

/** Works from the end, so that a stored value is already short when its address is reached. */
function shorten(code: Instruction[]): Instruction[] {
  for (let place = code.length - 1; place >= 0; place--) {
    const added = offsetAt(code, place);
    if (added === undefined) continue;
    const user = userOf(code, place + 1 + addition.length);
    if (user === undefined) continue;
    const access = code[user] as Instruction;
    const [alignment = 0, offset = 0] = access.operands;
    code[user] = made(access.code, alignment, offset + added);
    code.splice(place + 1, addition.length);
  }
  return code;
}

export const withStackOffsets = (wasm: Buffer) => withInstructions(wasm, shorten);
