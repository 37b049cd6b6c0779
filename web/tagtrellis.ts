/** The library: `import { load } from "tagtrellis"`, in a page, a worker or Node. */
import { download, fetchAsset, nameOf, once, unpack } from "./engine/assets.js";
import { checkObject, refuse, spell } from "./engine/checks.js";
import { compile, compileDownload } from "./engine/compile.js";
import * as learning from "./engine/learning.js";
import { engineUrl, labUrl, modelUrls } from "./engine/locations.js";
import { inNode } from "./engine/node.js";
import { type ModelSource, Runtime } from "./engine/runtime.js";
import { createTagger } from "./engine/tagger.js";
import type { CountOptions, Counts, LoadOptions, Tagger } from "./engine/types.js";

export type * from "./engine/types.js";

async function fetchEngine(url: URL): Promise<WebAssembly.Module> {
  if (inNode) return compile(await fetchAsset(url), nameOf(url));
  return compileDownload(await download(url), nameOf(url));
}

const startRuntime = once(async () => new Runtime(await fetchEngine(engineUrl), () => fetchEngine(labUrl())));

const shipped = new Map([...modelUrls].map(([name, url]) => [name, once(async () => ({ bytes: await fetchAsset(url) }))]));

/** Loads the engine and a model. Once it has resolved, tagging and explaining are synchronous. */
export async function load(options: LoadOptions = {}): Promise<Tagger> {
  checkObject("options", options);
  const { model = "en-penn", ...settings } = options;
  const [runtime, source] = await Promise.all([startRuntime(), read(model)]);
  try {
    await runtime.open(source);
  } catch (cause) {
    if (typeof model !== "string" && !(model instanceof URL)) throw cause;
    throw new Error(`${nameOf(model)}: ${(cause as Error).message}`, { cause });
  }
  return createTagger(runtime, { model: source, given: spell(settings) });
}

/** Counts a few tagged sentences into the tables of a bigram model, as an exercise does. */
export async function count(taggedText: string, options?: CountOptions): Promise<Counts> {
  return learning.count(await startRuntime(), taggedText, options);
}

async function read(model: NonNullable<LoadOptions["model"]>): Promise<ModelSource> {
  if (model instanceof ArrayBuffer || model instanceof Uint8Array) {
    // A copy, since the model may be loaded again from these bytes.
    return { bytes: await unpack(new Uint8Array(new Uint8Array(model)), "The model") };
  }
  if (typeof model !== "string" && !(model instanceof URL)) refuse("model", "a name, a URL or bytes", model);
  const known = shipped.get(String(model));
  if (known) return known();
  if (/^[\w-]*$/.test(String(model))) {
    throw new Error(`unknown model "${model}": give ${[...shipped.keys()].join(", ")}, or a URL such as ./${model}`);
  }
  return { bytes: await fetchAsset(model) };
}
