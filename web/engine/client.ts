/** The one engine that every element on a page shares. */
import { proxy } from "comlink";
import { adviseAssets, download, fetchAsset, nameOf, once } from "./assets.js";
import { engineUrl, labUrl, modelUrls } from "./locations.js";
import { spawn } from "./spawn.js";
import { chunksOf } from "./streams.js";
import type { Info } from "./types.js";

/** The name of the model that was trained or opened in the Lab. */
export const trainedName = "trained";

export interface TrainedModel {
  label: string;
  bytes: Uint8Array<ArrayBuffer>;
}

class Client extends EventTarget {
  /** How many bytes have been downloaded. Like `trained`, it fires "change". */
  downloaded = 0;
  /** While the full engine is on its way, how many of its bytes have come. */
  fullDownloaded: number | undefined;
  trained: TrainedModel | undefined;
  #trainedVersion = 0;
  readonly #models = new Map<string, () => Promise<Info>>();
  readonly #connect = once(spawn);

  readonly service = once(() => this.#start().catch(adviseAssets));

  /** The key under which the service knows a model. A new trained model gets a new one. */
  keyOf(model: string): string {
    return model === trainedName ? `${model} ${this.#trainedVersion}` : model;
  }

  /** Loads a model, given by name or URL, into the service. */
  model(model: string): Promise<Info> {
    const key = this.keyOf(model);
    const add = this.#models.get(key) ?? once(() => this.#addModel(model, key));
    this.#models.set(key, add);
    return add();
  }

  setTrained(trained: TrainedModel | undefined): void {
    const stale = this.keyOf(trainedName);
    const wasAdded = this.#models.delete(stale);
    // An engine that failed to start has nothing to remove.
    if (wasAdded) this.#removeModel(stale).catch(() => {});
    this.trained = trained;
    this.#trainedVersion++;
    this.dispatchEvent(new Event("change"));
  }

  async #start() {
    const url = engineUrl();
    const [body, { service }] = await Promise.all([download(url), this.#connect()]);
    const nextChunk = proxy(chunksOf(body, (count) => this.#countBytes(count)));
    const fetchFull = proxy(() => this.#fetchFullEngine().catch(adviseAssets));
    await service.start(nextChunk, nameOf(url), fetchFull);
    return service;
  }

  async #addModel(model: string, key: string): Promise<Info> {
    const [bytes, service] = await Promise.all([this.#bytesOf(model), this.service()]);
    try {
      return await service.addModel(key, bytes);
    } catch (cause) {
      throw new Error(`${nameOf(modelUrls.get(model) ?? model)}: ${(cause as Error).message}`);
    }
  }

  async #removeModel(key: string): Promise<void> {
    const service = await this.service();
    await service.removeModel(key);
  }

  async #bytesOf(model: string): Promise<Uint8Array> {
    const shipped = modelUrls.get(model);
    if (shipped) return this.#fetch(shipped).catch(adviseAssets);
    if (model !== trainedName) return this.#fetch(new URL(model, document.baseURI));
    if (this.trained) return this.trained.bytes;
    throw new Error(
      "This view uses a model that was trained in the Lab, and this browser does not have it. Train or open it in the Lab, or choose another model.",
    );
  }

  async #fetchFullEngine() {
    const report = (bytes: number | undefined) => {
      this.fullDownloaded = bytes;
      this.dispatchEvent(new Event("change"));
    };
    report(0);
    try {
      const wasm = await fetchAsset(labUrl(), (count) => report((this.fullDownloaded ?? 0) + count));
      return { wasm, url: nameOf(labUrl()) };
    } finally {
      report(undefined);
    }
  }

  #fetch(url: URL | string) {
    return fetchAsset(url, (count) => this.#countBytes(count));
  }

  #countBytes(count: number): void {
    this.downloaded += count;
    this.dispatchEvent(new Event("change"));
  }
}

export const client = new Client();
