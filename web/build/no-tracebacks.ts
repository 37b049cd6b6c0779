/**
 * A Go program carries a table of its functions, the pclntab of runtime/symtab.go. The collector, stack growth
 * and recover need its frame sizes and pointer maps. Its files, lines, names and inlined calls serve to print a traceback,
 * which no reader of the page sees, so this blanks them. Nothing else moves, and gzip packs zeros to almost nothing.
 */
import { Reader } from "./wasm-binary.js";

/** How runtime.pcHeader begins: the format's number, padding, and the sizes of an instruction and a pointer. */
const magic = Buffer.from([0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8]);
/** Where the fields of runtime.pcHeader are. All but the first give the start of a part, in order. */
const header = { count: 8, names: 32, units: 40, files: 48, tables: 56, functions: 64 };
/** Where the fields of runtime._func are. */
const field = { name: 4, frameSizes: 16, files: 20, lines: 24, tableCount: 28, unit: 32, firstLine: 36, blobCount: 43, end: 44 };
/** A record goes on with offsets of tables and then of blobs. internal/abi/symtab.go numbers them. */
const unusedTables = { preemption: 0, inlinedCalls: 2, liveArguments: 3 };
const unusedBlobs = { inlinedCalls: 3, arguments: 5, liveArguments: 6 };
const noBlob = 0xffffffff;

/** Finds the header, and returns the table's parts and each function's record as views of the memory. */
function findParts(memory: Buffer) {
  const start = memory.indexOf(magic);
  if (start < 0 || start !== memory.lastIndexOf(magic)) {
    throw new Error("this Go emits a function table that web/build/no-tracebacks.ts must be taught");
  }
  const pclntab = memory.subarray(start);
  const part = (from: number, to: number) => pclntab.subarray(pclntab.readUInt32LE(from), pclntab.readUInt32LE(to));
  // The last part begins with two numbers a function: its address, and where its record is.
  const functions = pclntab.subarray(pclntab.readUInt32LE(header.functions));
  const count = pclntab.readUInt32LE(header.count);
  return {
    names: part(header.names, header.units),
    unitsAndFiles: part(header.units, header.tables),
    tables: part(header.tables, header.functions),
    records: Array.from({ length: count }, (_, index) => functions.subarray(functions.readUInt32LE(8 * index + 4))),
  };
}

/** Empties a part, and puts back once each entry that the fields point to. Offset 0 means "none". */
function refill(part: Buffer, fields: Buffer[], keep: (entry: Buffer) => Buffer): void {
  const before = Buffer.from(part);
  const offsets = new Map<string, number>();
  let end = 1;
  part.fill(0);
  for (const pointer of fields) {
    const oldOffset = pointer.readUInt32LE();
    if (oldOffset === 0) continue;
    const entry = keep(before.subarray(oldOffset));
    const key = entry.toString("latin1");
    const offset = offsets.get(key) ?? end;
    if (offset === end) {
      offsets.set(key, offset);
      part.set(entry, offset);
      end += entry.length;
    }
    pointer.writeUInt32LE(offset);
  }
}

/**
 * The runtime knows some of reflect's functions by name, and its own goroutines by their package.
 * A method that is called on nil panics only if its name has the shape package.(*Type).Method.
 */
function shortName(entry: Buffer): Buffer {
  const name = entry.toString("utf8", 0, entry.indexOf(0));
  if (name.startsWith("reflect.")) return Buffer.from(`${name}\0`);
  if (name.startsWith("runtime.")) return Buffer.from("runtime.(*_)._\0");
  return Buffer.from("_.(*_)._\0");
}

/** A table is pairs of steps, in a value and in the address. After the first pair, a step of 0 in the value ends it. */
function wholeTable(entry: Buffer): Buffer {
  const reader = new Reader(entry);
  reader.numbers(2);
  while (reader.number() !== 0) reader.number();
  return entry.subarray(0, reader.at);
}

/** The offsets that follow a record. */
function extrasOf(record: Buffer) {
  const tableCount = record.readUInt32LE(field.tableCount);
  const length = tableCount + record.readUInt8(field.blobCount);
  const all = Array.from({ length }, (_, index) => record.subarray(field.end + 4 * index));
  return { tables: all.slice(0, tableCount), blobs: all.slice(tableCount) };
}

function blankRecord(record: Buffer): void {
  const { tables, blobs } = extrasOf(record);
  for (const unused of [field.files, field.lines, field.unit, field.firstLine]) record.writeUInt32LE(0, unused);
  for (const unused of Object.values(unusedTables)) tables[unused]?.writeUInt32LE(0);
  for (const unused of Object.values(unusedBlobs)) blobs[unused]?.writeUInt32LE(noBlob);
}

const tableFields = (record: Buffer) => [record.subarray(field.frameSizes), ...extrasOf(record).tables];

/** Changes a program's first memory in place. */
export function blankTracebacks(memory: Buffer): void {
  const { names, unitsAndFiles, tables, records } = findParts(memory);
  unitsAndFiles.fill(0);
  for (const record of records) blankRecord(record);
  const nameFields = records.map((record) => record.subarray(field.name));
  refill(names, nameFields, shortName);
  refill(tables, records.flatMap(tableFields), wholeTable);
}
