/**
 * Where the assets are: beside the script. Each URL is written out so that
 * bundlers find and copy it. offline.html is built with a version of this file
 * that holds the assets themselves.
 */
export const engineUrl = new URL("./engine.wasm.gz", import.meta.url);

export const modelUrls = new Map([
  ["en-penn", new URL("./en-penn.msgpack.gz", import.meta.url)],
  ["en-upos", new URL("./en-upos.msgpack.gz", import.meta.url)],
  ["janet", new URL("./janet.txt", import.meta.url)],
  ["ice-cream", new URL("./ice-cream.txt", import.meta.url)],
  ["diary", new URL("./diary.txt", import.meta.url)],
  ["fever", new URL("./fever.txt", import.meta.url)],
]);

export const workerUrl = (): URL => new URL("./worker.js", import.meta.url);

export const labUrl = (): URL => new URL("./lab.wasm.gz", import.meta.url);

/** This script's own address, which shared snippets start from; undefined in offline.html. */
export const scriptUrl: string | undefined = import.meta.url;
