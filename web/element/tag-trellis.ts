/** <tag-trellis>. Its attributes are its whole state; the panels read them and ask for changes. */
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { downloadBytes, fullEngineBytes } from "#generated/settings";
import { client } from "../engine/client.js";
import type { Analysis } from "../engine/service.js";
import figures from "../views/figures.css";
import { errorText, notes } from "../views/notes.js";
import panels from "../views/panels.css";
import { taggedText } from "../views/tagged-text.js";
import base from "./base.css";
import { channelsOf } from "./colours.js";
import { type Context, onDemand } from "./context.js";
import { menus } from "./controls.js";
import layout from "./layout.css";
import { Session } from "./session.js";
import { TextBox } from "./text-box.js";
import type { View } from "./types.js";
import { type Change, faultIn, isPractice, noSelection, shownParts, spellPins, textOf, viewNames } from "./view.js";
import { Instalments } from "./viewport.js";
import { Workbench } from "./workbench.js";

const withSettings = onDemand(() => import("./settings-panel.js"));
const withTables = onDemand(() => import("./tables-panel.js"));
const withShare = onDemand(() => import("./share.js"));
const withExport = onDemand(() => import("./export.js"));

export const sharedStyles = [base, figures].map(unsafeCSS);

/** Elements that belong to tagtrellis's own pages, with any analysis to show until the engine arrives. */
export const onOwnPage = new WeakMap<Element, { opening?: Analysis }>();

export class TagTrellis extends LitElement {
  static override styles = [...sharedStyles, ...[panels, layout].map(unsafeCSS)];

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit finalises this subclass, styles and all, in that getter.
    return [...super.observedAttributes, ...viewNames];
  }

  #view: View = {};
  #seen = false;
  #width = 0;
  #hostIsDark = false;
  #open: "settings" | "share" | "export" | undefined;
  #afterRender: ((root: ShadowRoot) => void)[] = [];
  #announced: unknown;
  readonly #redraw = () => this.requestUpdate();
  readonly #session = new Session(this.#redraw);
  readonly #textBox = new TextBox();
  readonly #instalments = new Instalments();
  readonly #workbench = new Workbench();

  readonly #visibility = new IntersectionObserver(
    (entries) => {
      this.#seen ||= entries.some((entry) => entry.isIntersecting);
      this.requestUpdate();
    },
    { rootMargin: "200px" },
  );

  readonly #size = new ResizeObserver(([entry]) => {
    const width = Math.floor(entry?.contentRect.width ?? 0);
    // In the next frame, since redrawing changes the height that is being observed.
    if (width > 0 && width !== this.#width) requestAnimationFrame(this.#redraw);
    this.#width = width || this.#width;
  });

  constructor() {
    super();
    // Documentation sites take letters as hotkeys, and cannot see that a field in here has the focus.
    for (const type of ["keydown", "keypress", "keyup"] as const) {
      this.addEventListener(
        type,
        (event) => this.shadowRoot?.activeElement?.matches("input, textarea, select, [tabindex]") && event.stopPropagation(),
      );
    }
  }

  get view(): View {
    return { ...this.#view };
  }

  set view(view: View) {
    this.#assign(Object.fromEntries(viewNames.map((name) => [name, view[name]])));
  }

  get state(): string {
    return this.getAttribute("state") ?? "loading";
  }

  override attributeChangedCallback(name: string, _: string | null, value: string | null): void {
    const { [name as keyof View]: _old, ...rest } = this.#view;
    this.#view = value === null ? rest : { ...rest, [name]: value };
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A property set before the script ran hides the accessor.
    for (const name of ["view", ...viewNames].filter((name) => Object.hasOwn(this, name))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#width ||= this.clientWidth;
    this.#readHostColours();
    this.#visibility.observe(this);
    this.#size.observe(this);
    client.addEventListener("change", this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#visibility.disconnect();
    this.#size.disconnect();
    client.removeEventListener("change", this.#redraw);
    this.#workbench.pause();
  }

  #assign(patch: View): void {
    for (const [name, value] of Object.entries(patch)) {
      if (value === undefined || value === null) this.removeAttribute(name);
      else if (value !== this.#view[name as keyof View]) this.setAttribute(name, value);
    }
  }

  readonly #change: Change = (patch, continuous = false) => {
    this.#assign(patch);
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent("viewchange", { detail: { view: this.view, continuous }, bubbles: true }));
  };

  /** Light text means a dark host, however the host came by it. */
  readonly #readHostColours = () => {
    const [red = 0, green = 0, blue = 0] = channelsOf(getComputedStyle(this).color);
    this.#hostIsDark = 0.3 * red + 0.6 * green + 0.1 * blue > 150;
    this.requestUpdate();
  };

  get #error(): string | undefined {
    return faultIn(this.#view) ?? this.#session.analysis.error;
  }

  override render(): TemplateResult {
    const [view, session] = [this.#view, this.#session];
    if (this.#seen && !faultIn(view)) session.analyse(view);
    const context: Context = {
      ...{ view, session, change: this.#change, redraw: this.#redraw, available: this.#width },
      shown: shownParts(view, onOwnPage.has(this)),
      stale: this.#error !== undefined && session.analysis.value !== undefined,
      exporting: this.#open === "export",
      afterRender: (action) => {
        this.#afterRender.push(action);
        this.requestUpdate();
      },
    };
    const analysis = session.analysis.value?.analysis ?? onOwnPage.get(this)?.opening;
    // The probe inherits the host's colour, and its transition tells when that changes.
    return html`<span class="probe" @transitionend=${this.#readHostColours}></span>
      <div class="root ${view.theme ?? (this.#hostIsDark ? "dark" : "light")}">
        ${context.shown.has("text") ? this.#textBox.render(textOf(view), (text, caret) => this.#onInput(text, caret), this.#redraw) : nothing}
        ${this.#controls(context, analysis)} ${this.#status()}
        ${analysis && this.#results(context, analysis)} ${this.#dialog(context)}
      </div>`;
  }

  #onInput(text: string, caret: number | undefined): void {
    // While typing, the lattice follows the sentence that the caret is in.
    const { sentences = [], first = 0 } = this.#session.analysis.value?.analysis ?? {};
    const typedIn =
      caret === undefined
        ? 0
        : first +
          Math.max(
            0,
            sentences.findLastIndex(({ start }) => start < caret),
          );
    this.#change({ ...noSelection, text, sentence: typedIn > 0 ? String(typedIn) : undefined }, true);
  }

  #controls(context: Context, analysis: Analysis | undefined): TemplateResult {
    const { view, shown, change } = context;
    const opener = (name: "settings" | "share" | "export", label: string) => {
      const onClick = () => {
        this.#open = this.#open === name ? undefined : name;
        this.requestUpdate();
      };
      return shown.has(name)
        ? html`<button class=${name} aria-expanded=${this.#open === name} @click=${onClick}>${label}</button>`
        : nothing;
    };
    return html`<div class="bar controls">
        ${menus(view, shown, analysis?.info.tables !== undefined, change)}${opener("settings", "Settings")}
        <span class="bar">${opener("share", "Share")}${opener("export", "Export")}</span>
      </div>
      ${this.#open === "settings" && shown.has("settings") ? withSettings(context, ({ settingsPanel }) => settingsPanel(view, analysis?.settings ?? {}, change)) : nothing}`;
  }

  #status(): unknown {
    const { analysis, loading } = this.#session;
    const retry = () => {
      analysis.expire();
      this.requestUpdate();
    };
    if (client.fullDownloaded !== undefined)
      return html`<label class="bar note loading">Loading the rest of the tagger <progress max=${fullEngineBytes} value=${client.fullDownloaded}></progress></label>`;
    if (this.#error && !analysis.busy)
      return html`<p class="message error" role="alert">${errorText(this.#error)} <button @click=${retry}>Try again</button></p>`;
    if (!loading) return nothing;
    return html`<label class="bar note loading">Loading the tagger <progress max=${downloadBytes} value=${Math.min(client.downloaded, 0.97 * downloadBytes)}></progress></label>`;
  }

  #results(context: Context, analysis: Analysis): TemplateResult {
    const { view, shown, change } = context;
    const {
      explanation: e,
      info: { tables },
    } = analysis;
    const editor =
      tables && shown.has("tables") ? withTables(context, ({ tablesPanel }) => tablesPanel(context, tables)) : nothing;
    const onChoose: Parameters<typeof taggedText>[2] = (sentence, cell) =>
      change(
        sentence === analysis.chosen ? { cell: cell && spellPins([cell]) } : { ...noSelection, sentence: String(sentence) },
        true,
      );
    const sequenceNotes = analysis.sentences[analysis.chosen - analysis.first]?.notes ?? [];
    return html`${notes([...(analysis.info.notes ?? []), ...sequenceNotes])}
      ${analysis.textIsTables && shown.has("model") ? withTables(context, ({ offerTextAsTables }) => offerTextAsTables(context)) : nothing}
      ${shown.has("tags") && !isPractice(view) ? html`<div ?inert=${context.stale}>${taggedText(analysis, this.#instalments.of(analysis, e?.words.length ?? 0, this.#redraw), onChoose)}</div>` : nothing}
      ${
        e?.noPath &&
        html`<p class="message no-path" role="status">No path has a probability above 0: the last one dies at “${e.noPath.text}”.
        ${tables ? "Check that the emissions table has it." : "Smoothing or an unknown-word method would keep one alive."}</p>`
      }
      ${e ? this.#workbench.render(context, analysis, e, editor) : editor}`;
  }

  #dialog(context: Context): unknown {
    const onClose = () => {
      this.#open = undefined;
      this.requestUpdate();
    };
    if (this.#open === "share") return withShare(context, ({ shareDialog }) => shareDialog(context, onClose));
    if (this.#open === "export")
      return withExport(context, ({ exportDialog }) => exportDialog(context, this.#workbench.scene, this.renderRoot, onClose));
    return nothing;
  }

  override updated(): void {
    const { analysis, loading, busy } = this.#session;
    const error = analysis.busy ? undefined : this.#error;
    this.setAttribute("state", error ? "error" : loading || !analysis.value || analysis.error ? "loading" : "ready");
    this.setAttribute("aria-busy", String(busy));
    if (!busy) for (const action of this.#afterRender.splice(0)) action(this.renderRoot as ShadowRoot);
    const outcome = error ?? (analysis.error ? undefined : analysis.value);
    if (outcome === this.#announced) return;
    this.#announced = outcome;
    if (typeof outcome === "string") this.dispatchEvent(new ErrorEvent("error", { message: outcome }));
    else if (outcome) {
      const { sentences, explanation } = outcome.analysis;
      this.dispatchEvent(new CustomEvent("tagged", { detail: { sentences, explanation }, bubbles: true }));
    }
  }
}

for (const name of viewNames) {
  Object.defineProperty(TagTrellis.prototype, name, {
    get(this: TagTrellis) {
      return this.getAttribute(name) ?? undefined;
    },
    set(this: TagTrellis, value: unknown) {
      if (value === undefined || value === null) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    },
  });
}
