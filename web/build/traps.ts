/**
 * When an index is out of range or a pointer is nil, Go sets up a call that panics. The engine has thousands
 * of those calls. Only a bug leads there, so this step keeps each check and makes its failure a trap.
 * JavaScript reports a trap, and starts the engine again.
 */
import { type Instruction, made, op, withInstructions } from "./instructions.js";
import { Reader } from "./wasm-binary.js";

const failedCheck = /^runtime\.(sigpanic|goPanicIndex|goPanicSlice)/;
/** The instructions up to this one are those that branch or call. */
const lastControl = op.callIndirect;

/** Reads the numbers of the functions that report a failed check from the linker's list of names. */
function reportersIn(wasm: Buffer): Set<number> {
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(new Uint8Array(wasm)), "name");
  if (!section) throw new Error("the module's functions have no names: link it without -s");
  const names = new Reader(Buffer.from(section));
  names.numbers(2); // the kind of list, and its size
  const reporters = new Set<number>();
  for (let left = names.number(); left > 0; left--) {
    const number = names.number();
    if (failedCheck.test(names.sized().toString())) reporters.add(number);
  }
  return reporters;
}

/** Takes a module whose jumps are direct, where a return follows each call that never comes back. */
export function withTraps(wasm: Buffer): Buffer<ArrayBuffer> {
  const reporters = reportersIn(wasm);
  const reports = (call?: Instruction) => call?.code === op.call && reporters.has(call.operands[0] as number);
  return withInstructions(wasm, (code) => {
    const kept: Instruction[] = [];
    for (const instruction of code) {
      if (instruction.code === op.return && reports(kept.at(-1))) {
        kept.pop();
        // What ran straight into the call only laid out its arguments.
        kept.length = 1 + kept.findLastIndex(({ code }) => code <= lastControl);
        kept.push(made(op.unreachable));
      } else {
        kept.push(instruction);
      }
    }
    return kept;
  });
}
