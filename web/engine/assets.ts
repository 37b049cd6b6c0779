/** Fetches the engine and models. They are stored gzipped, so a server need not compress. */

/** A model file's limit, and ample for the engine. */
const maxBytes = 64 << 20;

export type Bytes = Uint8Array<ArrayBuffer>;

const inNode = typeof process !== "undefined" && process.versions?.node !== undefined;

/** URLs that have been asked for. A second request is a retry, so it must not trust the cache. */
const asked = new Set<string>();

/** Names a URL in a message. */
export function nameOf(url: URL | string): string {
  return String(url).startsWith("data:") ? "The embedded file" : String(url);
}

/** Returns the unpacked bytes at a URL or, in Node, a path. */
export async function fetchAsset(url: URL | string, onBytes: (count: number) => void = () => {}): Promise<Bytes> {
  const name = nameOf(url);
  const bytes = await unpack(await download(url, name, onBytes), name);
  if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)))) {
    throw new Error(
      `${name} is an HTML page: the server does not have the file. Check the address, and that the whole dist folder was copied.`,
    );
  }
  return bytes;
}

async function download(url: URL | string, name: string, onBytes: (count: number) => void): Promise<Bytes> {
  if (inNode && !/^(https?|data|blob):/.test(String(url))) {
    const builtin = "node:fs"; // a variable, which browser bundlers leave alone
    const { openAsBlob, promises }: typeof import("node:fs") = await import(/* @vite-ignore */ /* webpackIgnore: true */ builtin);
    const path = String(url).startsWith("file:") ? new URL(url) : url;
    await promises.access(path);
    return collect((await openAsBlob(path)).stream() as ReadableStream<Bytes>, name, onBytes);
  }
  const cache = asked.has(name) ? "reload" : "default";
  asked.add(name);
  const response = await fetch(url, { cache }).catch((cause) => {
    throw new Error(
      `${name} could not be fetched. Check the connection; a file on another origin, or any file in a sandboxed frame, must be served with CORS.`,
      { cause },
    );
  });
  if (!response.ok || !response.body) throw new Error(`${name} could not be fetched: the server answered ${response.status}.`);
  return collect(response.body, name, onBytes);
}

/** Unpacks bytes if they are gzipped. A server may have done so already. */
export async function unpack(bytes: Bytes, name: string): Promise<Bytes> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return collect(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")), name);
}

async function collect(stream: ReadableStream<Bytes>, name: string, onBytes?: (count: number) => void): Promise<Bytes> {
  const bytes = await readUpTo(stream, maxBytes, onBytes).catch((cause) => {
    throw new Error(`${name} is cut off or damaged. Download or copy it again.`, { cause });
  });
  if (!bytes) throw new RangeError(`${name} is larger than the limit of 64 MiB.`);
  return bytes;
}

/** Reads a whole stream, or gives up and returns undefined as soon as it passes the limit. */
export async function readUpTo(
  stream: ReadableStream<Bytes>,
  limit: number,
  onBytes?: (count: number) => void,
): Promise<Bytes | undefined> {
  const reader = stream.getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let { value } = await reader.read(); value; { value } = await reader.read()) {
    size += value.length;
    if (size > limit) {
      reader.cancel().catch(() => {});
      return undefined;
    }
    chunks.push(value);
    onBytes?.(value.length);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => {
    bytes.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return bytes;
}

/** Runs a job once, or again after it has failed. */
export function once<T>(job: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= job().catch((error) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}
