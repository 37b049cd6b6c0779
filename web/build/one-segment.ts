/**
 * Go leaves every run of eight zeros out of a module's data, which cuts it into some
 * 75,000 segments. Gzip packs zeros far better than it packs those segments' offsets,
 * so this joins them into one. Memory starts as zeros, so its contents are the same.
 */
import { leb, type Reader, sized, withSection } from "./wasm-binary.js";

const dataSection = 11;
const op = { const: 0x41, end: 0x0b };
/** The kind of segment that is copied into memory 0 at the start. */
const active = 0;

function readSegment(data: Reader): { offset: number; bytes: Buffer } {
  const [kind, opening, offset = 0, closing] = data.numbers(4);
  if (kind !== active || opening !== op.const || closing !== op.end) {
    throw new Error("this Go emits a kind of data segment that web/build/one-segment.ts must be taught");
  }
  return { offset, bytes: data.sized() };
}

/** `edit` may change the joined memory before it is stored. */
export function withOneSegment(wasm: Buffer, edit?: (memory: Buffer) => void): Buffer<ArrayBuffer> {
  return withSection(wasm, dataSection, (data) => {
    const segments = Array.from({ length: data.number() }, () => readSegment(data));
    const size = segments.reduce((most, { offset, bytes }) => Math.max(most, offset + bytes.length), 0);
    const memory = Buffer.alloc(size);
    for (const { offset, bytes } of segments) bytes.copy(memory, offset);
    edit?.(memory);
    return Buffer.concat([Buffer.from([...leb(1), active, op.const, ...leb(0), op.end]), sized(memory)]);
  });
}
