/** The Lab: train, evaluate and experiment on the visitor's own corpus. */
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { definitions } from "#generated/settings";
import { storeModel } from "../app/storage.js";
import { chosenIn, options } from "../element/controls.js";
import { download } from "../element/files.js";
import { sharedStyles } from "../element/tag-trellis.js";
import type { View } from "../element/types.js";
import { fetchAsset, unpack } from "../engine/assets.js";
import { client, type TrainedModel, trainedName } from "../engine/client.js";
import { modelUrls } from "../engine/locations.js";
import type { CorpusFile, CorpusOptions, LabData, Preview, Trial } from "../engine/methods.js";
import { revealCursors } from "../views/grid-scroll.js";
import { fileButton, filePicker, pasteBox, preview, readingOptions } from "./corpus-picker.js";
import { experimentResult, experiments } from "./experiments.js";
import { Jobs, readFiles } from "./jobs.js";
import styles from "./lab.css";
import { Results, tooSmallToHoldOut } from "./results.js";
import { sample } from "./sample.js";

type Step = "corpus" | "train" | "evaluate" | "experiment";

const maxModelBytes = 64 << 20;

const withoutExtension = (name: string) => name.replace(/(\.\w+)?(\.gz)?$/, "");

/** A trained model is msgpack, which begins with the mark of a map. Any other is tables, as text. */
function fileNameOf({ label, bytes }: TrainedModel): string {
  const msgpackMap = 0xde;
  return bytes[0] === msgpackMap ? `${label}.msgpack` : `${label}.txt`;
}

class Lab extends LitElement {
  static override styles = [...sharedStyles, unsafeCSS(styles)];

  openView: (view: View) => void = () => {};
  readonly #redraw = () => this.requestUpdate();
  readonly #jobs = new Jobs(this.#redraw);
  #corpus: CorpusFile[] = [];
  #gold: CorpusFile[] = [];
  #options: CorpusOptions = { format: "", column: "", encoding: "", skipBad: false };
  #holdOut = 10;
  #preset = "accurate";
  #preview: Preview | undefined;
  /** How the visitor's model was trained, which says what was held out from it. */
  #trainedOn: LabData | undefined;
  #unsaved = false;
  #results: Results | undefined;
  readonly #trials = new Map<string, Trial[]>();
  /** The step that is at work, or that failed. */
  #step: Step = "corpus";
  #error: string | undefined;
  /** The Lab is hidden while an error's lattice is on show. */
  #wasShown = false;

  override connectedCallback(): void {
    super.connectedCallback();
    new ResizeObserver(() => requestAnimationFrame(this.#redraw)).observe(this);
    client.addEventListener("change", this.#redraw);
    void this.#attempt("evaluate", async () => {
      const { evaluation } = await client.model("en-penn");
      this.#results ??= evaluation && new Results("The shipped Penn model, on the dev sets of EWT and GUM", evaluation);
    });
  }

  async #attempt(step: Step, work: () => Promise<void>): Promise<void> {
    this.#step = step;
    this.#error = undefined;
    this.requestUpdate();
    await work().catch((error: Error) => {
      this.#step = step;
      this.#error = error.message;
    });
    this.requestUpdate();
  }

  get #data(): LabData {
    return { corpus: this.#corpus, gold: this.#gold, options: this.#options, holdOut: this.#holdOut };
  }

  #read(files?: File[]): Promise<void> {
    return this.#attempt("corpus", async () => {
      if (files) this.#corpus = await readFiles(files);
      this.#preview = undefined;
      this.#trials.clear();
      if (this.#corpus.length > 0)
        this.#preview = await this.#jobs.run("Reading", "preview", { corpus: this.#corpus, options: this.#options });
    });
  }

  async #keep(model: TrainedModel | undefined, trainedOn?: LabData): Promise<void> {
    this.#trainedOn = trainedOn;
    this.#unsaved = !(await storeModel(model));
    client.setTrained(model);
  }

  #train(): Promise<void> {
    return this.#attempt("train", async () => {
      const data = this.#data;
      const bytes = await this.#jobs.run("Training", "train", data);
      if (bytes) await this.#keep({ label: withoutExtension(data.corpus[0]?.Name ?? ""), bytes: new Uint8Array(bytes) }, data);
    });
  }

  #openModel([file]: File[]): Promise<void> {
    return this.#attempt("train", async () => {
      if (!file) return;
      if (file.size > maxModelBytes) throw new RangeError(`${file.name} is larger than the limit of 64 MiB.`);
      const bytes = await unpack(new Uint8Array(await file.arrayBuffer()), file.name);
      // Tried under a key of its own, so that a bad file does not cost the visitor the model they have.
      const service = await client.service();
      await service.addModel("on trial", bytes);
      await service.removeModel("on trial");
      await this.#keep({ label: withoutExtension(file.name), bytes });
    });
  }

  /** The gold files, or else the part of the corpus that the model was not trained on. */
  get #evaluationData(): LabData | undefined {
    if (this.#gold.length > 0) return { corpus: [], gold: this.#gold, options: this.#options };
    const data = this.#trainedOn;
    return data?.holdOut && data.gold?.length === 0 ? data : undefined;
  }

  #evaluate(): Promise<void> {
    return this.#attempt("evaluate", async () => {
      const { trained } = client;
      const model = trained ? trainedName : "en-penn";
      const preset = (await client.model(model)).tables ? undefined : this.#preset;
      const bytes = trained?.bytes ?? (await fetchAsset(modelUrls.get(model) as URL));
      const data = this.#evaluationData as LabData;
      const reply = await this.#jobs.run("Evaluating", "evaluate", { ...data, model: bytes, settings: { preset } });
      if (!reply) return;
      const heldOut = reply.onTraining ? "its own training sentences" : `the ${data.holdOut}% held out`;
      const on = data.gold?.map((file) => file.Name).join(", ") || heldOut;
      this.#results = new Results(
        `${trained?.label ?? "The shipped Penn model"}, ${preset ?? "as given"}, on ${on}`,
        reply.evaluation,
        (cell, { sentence, word }) => {
          const words = reply.sentences[sentence] ?? [];
          const spaced = words.some((text) => /\s/.test(text));
          const from = word >= 500 ? String(word - (word % 500)) : undefined;
          const text = words.join(spaced ? "\n" : " ");
          this.openView({
            model,
            preset,
            from,
            text,
            input: spaced ? "words" : "tokens",
            cell: `${word}=${cell.predicted}`,
            pins: `${word}=${cell.gold}`,
          });
        },
      );
      if (reply.onTraining) this.#results.caveat = tooSmallToHoldOut(data.holdOut ?? 0, reply.evaluation.sentences);
    });
  }

  #experiment(name: string): Promise<void> {
    return this.#attempt("experiment", async () => {
      const trials = await this.#jobs.run(`Running: ${experiments.get(name)?.title}`, "experiment", { ...this.#data, name });
      if (trials) this.#trials.set(name, trials);
    });
  }

  override render(): TemplateResult {
    const available = this.clientWidth || 800;
    const section = (step: Step, title: string, controls: unknown, results: unknown = nothing) =>
      html`<section class=${step}><h2>${title}</h2>${controls}${this.#step === step ? this.#status() : nothing}${results}</section>`;
    return html`<div class="root">
      <div class="setup">
        ${section("corpus", "1. Corpus", this.#corpusControls(), this.#preview && preview(this.#preview))}
        ${section("train", "2. Train", this.#trainControls())}
      </div>
      ${section("evaluate", "3. Evaluate", this.#evaluateControls(), this.#results?.render(available > 1000 ? available - 380 : available, this.#redraw))}
      ${section(
        "experiment",
        "4. Experiments",
        html`<div class="bar">
          ${[...experiments].map(([name, { title }]) => html`<button ?disabled=${!this.#preview} @click=${() => this.#experiment(name)}>${title}</button>`)}
          <span class="note">${this.#preview ? "Each trains on the corpus and scores on the gold, or on the share held out." : "These need a corpus."}</span>
        </div>`,
        html`<div class="charts">${[...this.#trials].map(([name, trials]) => experimentResult(name, trials, available))}</div>`,
      )}
    </div>`;
  }

  #status(): unknown {
    const { running } = this.#jobs;
    if (this.#error) return html`<p class="message error" role="alert">${this.#error}</p>`;
    return (
      running &&
      html`<div class="bar working" role="status"><label>${running.label} <progress value=${running.share ?? nothing}></progress></label><button @click=${running.cancel}>Cancel</button></div>`
    );
  }

  #corpusControls(): TemplateResult {
    const readText = (name: string, text: string) => this.#read([new File([text], name)]);
    const sampleButton = html`<button @click=${() => readText("model-labelled sample.txt", sample)}>Use a small sample</button>`;
    return html`${filePicker("Corpus", "Drop tagged files, a folder or a zip here: CoNLL-U, a word and a tag a line, word/TAG, Penn trees, JSON or CSV. They stay in this browser.", (files) => this.#read(files), sampleButton)}
      ${pasteBox((text) => readText("pasted.txt", text))}
      ${readingOptions(this.#options, (patch) => {
        this.#options = { ...this.#options, ...patch };
        void this.#read();
      })}`;
  }

  #trainControls(): TemplateResult {
    const { trained } = client;
    const setGold = (files: File[]) =>
      this.#attempt("train", async () => {
        this.#gold = await readFiles(files);
      });
    const onHoldOut = (event: Event) => {
      this.#holdOut = Number(chosenIn(event));
    };
    const scoring =
      this.#gold.length > 0
        ? html`<b>${this.#gold.map((file) => file.Name).join(", ")}</b><button @click=${() => setGold([])}>Remove the gold</button>`
        : html`<label>or hold out <select @change=${onHoldOut}>${options(
            [0, 5, 10, 20].map((n) => [String(n), `${n}%`]),
            String(this.#holdOut),
          )}</select> of the corpus</label>`;
    return html`${filePicker("Gold", "To score on, drop a gold file here. The whole corpus is then used for training.", setGold, scoring)}
      <div class="bar">
        <button class="primary" ?disabled=${!this.#preview} @click=${() => this.#train()}>Train</button>
        ${fileButton("Open a model file", "Model file", false, (files) => this.#openModel(files))}
      </div>
      ${
        trained &&
        html`<div class="message trained">
        <p>Your model: <b>${trained.label}</b>, ${Math.ceil(trained.bytes.length / 1000).toLocaleString("en")} KB.
          ${this.#unsaved ? "This browser will not store it, so download it before you leave." : "It is kept in this browser."}</p>
        <div class="bar">
          <button @click=${() => this.openView({ model: trainedName, text: this.#preview?.first[0]?.words.join(" ") ?? "" })}>Tag with it</button>
          <button @click=${() => download(fileNameOf(trained), trained.bytes)}>Download</button>
          <button @click=${() => this.#keep(undefined)}>Remove</button>
        </div>
      </div>`
      }`;
  }

  #evaluateControls(): TemplateResult {
    const presets = definitions.find(({ name }) => name === "preset")?.choices ?? [];
    const onPreset = (event: Event) => {
      this.#preset = chosenIn(event);
    };
    return html`<div class="bar">
      <button class="primary" ?disabled=${!this.#evaluationData} @click=${() => this.#evaluate()}>Evaluate</button>
      <label>with the preset <select @change=${onPreset}>${options(
        presets.map((name) => [name, name]),
        this.#preset,
      )}</select></label>
      ${this.#evaluationData ? nothing : html`<span class="note">First drop a gold file, or train with a share held out.</span>`}
    </div>`;
  }

  override updated(): void {
    if (this.shadowRoot?.activeElement?.matches(".grid")) revealCursors(this.renderRoot);
    const isShown = this.clientWidth > 0;
    if (isShown && !this.#wasShown) this.#results?.returnToExample(this.renderRoot);
    this.#wasShown = isShown;
  }
}

customElements.define("tag-trellis-lab", Lab);

export function showLab(section: HTMLElement, openView: (view: View) => void): void {
  section.append(Object.assign(new Lab(), { openView }));
}
