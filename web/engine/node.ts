/** Reading and unpacking in Node, whose own modules start far sooner than its web streams. */
import type { Bytes } from "./streams.js";

export const inNode = typeof process !== "undefined" && process.versions?.node !== undefined;

/** The name is a variable, which browser bundlers leave alone. Importing is slower, but Node before 20.16 must. */
async function builtin<Module>(name: string): Promise<Module> {
  return (process.getBuiltinModule?.(name) as Module) ?? import(/* @vite-ignore */ /* webpackIgnore: true */ name);
}

/** Returns undefined if the file is over the limit. */
export async function readFileUpTo(url: URL | string, limit: number): Promise<Bytes | undefined> {
  const { readFileSync, statSync } = await builtin<typeof import("node:fs")>("node:fs");
  const path = String(url).startsWith("file:") ? new URL(url) : url;
  const stats = statSync(path);
  // A device or a pipe has no size, and might never end.
  if (!stats.isFile()) throw new Error(`${url} is not a file.`);
  return stats.size > limit ? undefined : (readFileSync(path) as Bytes);
}

/** Unpacks on another thread. Returns undefined as soon as the result passes the limit. */
export async function gunzipUpTo(bytes: Bytes, limit: number): Promise<Bytes | undefined> {
  const { gunzip } = await builtin<typeof import("node:zlib")>("node:zlib");
  // Each chunk waits for the main thread, and joining them is a copy, so one should hold it all.
  const chunkSize = Math.min(statedSize(bytes) + 65536, limit);
  return new Promise((resolve, reject) => {
    gunzip(bytes, { chunkSize, maxOutputLength: limit }, (error, unpacked) => {
      if (!error) resolve(new Uint8Array(unpacked.buffer as ArrayBuffer, unpacked.byteOffset, unpacked.length));
      else if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") resolve(undefined);
      else reject(error);
    });
  });
}

/** A gzip file ends with its unpacked size. That may be false, so it is only a hint. */
function statedSize(bytes: Bytes): number {
  if (bytes.length < 4) return 0;
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
}
