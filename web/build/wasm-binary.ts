/** Just enough of the WebAssembly binary format to rewrite a section. */

const headerBytes = 8;

export class Reader {
  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    return this.bytes.readUInt8(this.at++);
  }

  /** Reads an unsigned LEB128 number. */
  number(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 128) {
      byte = this.byte();
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  numbers(count: number): number[] {
    return Array.from({ length: count }, () => this.number());
  }

  /** Reads a length and that many bytes. */
  sized(): Buffer {
    const size = this.number();
    this.at += size;
    return this.bytes.subarray(this.at - size, this.at);
  }
}

/** Bit 6 of the last byte stays clear, since a constant reads it as a sign. */
export const leb = (n: number): number[] => (n < 64 ? [n] : [(n & 0x7f) | 0x80, ...leb(n >>> 7)]);

export const sized = (bytes: Buffer) => Buffer.concat([Buffer.from(leb(bytes.length)), bytes]);

/** Returns the module with one of its sections rewritten. */
export function withSection(wasm: Buffer, wanted: number, rewrite: (section: Reader) => Buffer): Buffer<ArrayBuffer> {
  const parts = [wasm.subarray(0, headerBytes)];
  const reader = new Reader(wasm, headerBytes);
  while (!reader.done) {
    const id = reader.number();
    const section = reader.sized();
    parts.push(Buffer.from([id]), sized(id === wanted ? rewrite(new Reader(section)) : section));
  }
  return Buffer.concat(parts);
}
