/** The figures of the chosen sentence: the lattice, the heatmaps, and the panel beside them. */
import { html, nothing, type TemplateResult } from "lit";
import type { Analysis } from "../engine/service.js";
import type { Explanation, Inspection, Pin } from "../engine/types.js";
import { revealCursors, revealEnd } from "../views/grid.js";
import { inspector } from "../views/inspector.js";
import { lattice } from "../views/lattice.js";
import { pathSummary, verdict } from "../views/path.js";
import type { Practice } from "../views/practice.js";
import { chooseRows, type Scene, sceneGeometry } from "../views/scene.js";
import { lastStep, type Moment, momentAt, stepper } from "../views/steps.js";
import { type Context, onDemand } from "./context.js";
import { toggle } from "./controls.js";
import { HeatmapPanel } from "./heatmap-panel.js";
import { isPractice, noSelection, parsePins, spellPins } from "./view.js";
import { Viewport } from "./viewport.js";

const withPractice = onDemand(() => import("../views/practice.js"));

/** The side panel's width and the gap before it, and the least width at which it is beside the figures. */
const side = { width: 420, needs: 980 };

const playInterval = 900;

/** Remembers the last value made, which keeps a figure from being redrawn for nothing. */
function memo<T>(): (key: unknown[], make: () => T) => T {
  let last: { key: unknown[]; value: T } | undefined;
  return (key, make) => {
    if (!last || key.some((part, i) => part !== last?.key[i])) last = { key, value: make() };
    return last.value;
  };
}

export class Workbench {
  /** What was last drawn. */
  scene: Scene | undefined;
  #lit: Pin | undefined;
  #arc: { of?: Inspection; index: number } = { index: 0 };
  #timer: ReturnType<typeof setTimeout> | undefined;
  #attempt = 0;
  readonly #heatmaps = new HeatmapPanel();
  readonly #viewport = new Viewport();
  readonly #rows = memo<Scene["rows"]>();
  readonly #geometry = memo<Scene["geometry"]>();
  readonly #practice = memo<Practice>();
  readonly #revealed = memo<void>();

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** `editor` goes right under the lattice, where its edits can be seen to act. */
  render(outer: Context, analysis: Analysis, e: Explanation, editor: unknown): unknown {
    const { view, shown } = outer;
    const practising = isPractice(view);
    const hasSide = shown.has("inspector") || practising;
    const beside = hasSide && outer.available >= side.needs;
    const context = { ...outer, available: outer.available - (beside ? side.width : 0) };
    const scene = this.#sceneOf(context, analysis, e);
    const layout = (figure: unknown, panel: unknown) => {
      this.#revealed([scene.cell?.word, scene.cell?.tag], () =>
        context.afterRender(scene.cell?.word === analysis.length ? revealEnd : revealCursors),
      );
      return html`<div class="workbench ${beside ? "beside" : ""}">
        ${shown.has("lattice") ? html`<section class="lattice" aria-label="Lattice" ?inert=${context.stale}>${this.#toolbar(context, scene)}${figure}${this.#notes(context, scene)}</section>` : nothing}
        ${hasSide ? html`<section class="side" aria-label=${practising ? "Practice" : "Inspector"} ?inert=${context.stale}>${panel}</section>` : nothing}
        ${editor}${this.#heatmaps.render(context, scene, this.#viewport.hurried && !context.exporting)}
      </div>`;
    };
    if (practising) return withPractice(context, (module) => layout(...this.#practise(context, scene, module.Practice)));
    const moment =
      view.step === undefined || Number(view.step) > lastStep(scene) ? undefined : momentAt(scene, Number(view.step));
    scene.cell ??= moment?.cell;
    return layout(this.#lattice(context, scene, moment), hasSide ? this.#inspector(context, scene) : nothing);
  }

  #sceneOf({ view, available, exporting, change, redraw }: Context, analysis: Analysis, e: Explanation): Scene {
    const rows = this.#rows([e, view.rows], () => chooseRows(analysis, e, view.rows === "all"));
    const [cell] = parsePins(view.cell);
    const column = (cell?.word ?? -1) - e.from;
    const exists = cell && (cell.word === analysis.length || (column in e.words && e.tags.includes(cell.tag)));
    const geometry = this.#geometry([rows, available], () => sceneGeometry(e, rows, available));
    const range = this.#viewport.rangeFor(geometry, available, redraw);
    this.scene = {
      ...{ analysis, e, rows, cell: exists ? cell : undefined, lit: this.#lit },
      geometry,
      range: exporting ? [0, Infinity] : range,
      onScroll: (left) => this.#viewport.scrolledTo(left, redraw),
      numbers: view.numbers === "log" ? "log" : "probability",
      onSelect: (selected) => {
        this.#lit = undefined;
        change({ cell: spellPins([selected]) }, true);
      },
      onPoint: (lit) => {
        if (lit?.word === this.#lit?.word && lit?.tag === this.#lit?.tag) return;
        this.#lit = lit;
        redraw();
      },
    };
    return this.scene;
  }

  #lattice(context: Context, scene: Scene, moment: Moment | undefined): TemplateResult {
    const hint = context.shown.has("inspector") ? "Point at a cell for its value; select it to see the working." : "";
    return html`<p class="narration" role="status">${moment?.sentence}</p>
      ${lattice(scene, { veil: moment?.veil, showContenders: moment?.filling && context.view.cell === undefined, hint })}`;
  }

  #inspector({ view, session, change, redraw }: Context, scene: Scene): unknown {
    const { cell, e, analysis } = scene;
    if (!cell)
      return view.step === undefined
        ? pathSummary(scene)
        : html`<p class="note">Step forward, and each cell’s working appears here.</p>`;
    session.inspect(cell);
    const inspection = session.inspection.value;
    if (!inspection) return html`<p class="note">${session.inspection.error ?? "Loading…"}</p>`;
    const others = parsePins(view.pins).filter(({ word }) => word !== cell.word);
    const pinnable =
      cell.word < analysis.length &&
      !view.step &&
      [e, analysis.pinned].every((path) => path?.path[cell.word - e.from] !== cell.tag);
    return inspector(scene, {
      inspection,
      arc: this.#arc.of === inspection ? this.#arc.index : 0,
      onArc: (index) => {
        this.#arc = { of: inspection, index };
        redraw();
      },
      onPin: pinnable ? () => change({ pins: spellPins([...others, cell]) }) : undefined,
      onClose: () => change({ cell: undefined, ...(view.cell ? {} : { step: undefined }) }),
    });
  }

  #practise({ session, change, redraw, afterRender }: Context, scene: Scene, Kind: typeof Practice): [unknown, unknown] {
    const practice = this.#practice([scene.e, this.#attempt], () => new Kind());
    scene.cell ??= practice.next(scene);
    if (scene.cell) session.inspect(scene.cell);
    const focusAnswer = (root: ShadowRoot) => root.querySelector<HTMLElement>(".question input, .side button")?.focus();
    const onChange = (finished: boolean) => {
      if (!finished) return redraw();
      change({ cell: undefined }, true);
      afterRender(focusAnswer);
    };
    const onRestart = () => {
      this.#attempt++;
      onChange(true);
    };
    return [
      lattice(scene, {
        veil: practice.veil(scene),
        hint: "Select a cell, then press Enter to answer.",
        onEnter: () => afterRender(focusAnswer),
      }),
      practice.form(scene, scene.cell && session.inspection.value, onChange, onRestart),
    ];
  }

  #toolbar(context: Context, scene: Scene): TemplateResult {
    const { view, shown, change } = context;
    // Stepping and practice end at STOP, so they need the whole sentence drawn.
    const whole = scene.e.words.length === scene.analysis.length;
    const hidden = scene.e.tags.length - scene.rows.names.length;
    const practising = isPractice(view);
    return html`<div class="bar toolbar">
      <h2>Viterbi lattice</h2>
      ${shown.has("steps") && whole && !practising ? this.#stepper(context, scene) : nothing}
      <span class="bar note">
        ${
          shown.has("options") && (hidden > 0 || view.rows)
            ? toggle(hidden > 0 ? `All tags (${hidden} hidden)` : "All tags", view.rows === "all", (all) =>
                change({ rows: all ? "all" : undefined, step: undefined }),
              )
            : hidden > 0
              ? `${hidden} unlikely tags hidden`
              : nothing
        }
        ${shown.has("options") ? toggle("Logs", scene.numbers === "log", (log) => change({ numbers: log ? "log" : undefined })) : nothing}
        ${shown.has("practice") && (whole || practising) ? toggle("Practice", practising, (on) => change({ ...noSelection, from: view.from, practice: on ? "true" : undefined })) : nothing}
      </span>
    </div>`;
  }

  #stepper({ view, change, redraw }: Context, scene: Scene): TemplateResult {
    const last = lastStep(scene);
    const step = view.step === undefined || Number(view.step) > last ? undefined : Number(view.step);
    const go = (to: number | undefined) => change({ step: to?.toString(), cell: undefined }, true);
    const playFrom = (from: number) => {
      const more = this.scene?.e === scene.e && from <= last;
      this.#timer = more ? setTimeout(() => playFrom(from + 1), playInterval) : undefined;
      go(more ? from : undefined);
    };
    return stepper({
      ...{ step, last, playing: this.#timer !== undefined },
      onStep: (to) => {
        this.pause();
        go(to);
      },
      onPlay: () => {
        if (this.#timer === undefined) return playFrom((step ?? 0) + 1);
        this.pause();
        redraw();
      },
    });
  }

  /** What is said under the lattice: how a rival path fares, and which words of a long sentence are drawn. */
  #notes({ view, change }: Context, { e, analysis }: Scene): TemplateResult {
    const { pinned, length, windowSize } = analysis;
    const finished = view.step === undefined && !isPractice(view);
    const turn = (from: number) => () => change({ ...noSelection, pins: view.pins, from: String(from) });
    const pins = parsePins(view.pins).map(
      ({ word, tag }) => `${word - e.from in e.words ? `“${e.words[word - e.from]}”` : `word ${word + 1}`} as ${tag}`,
    );
    return html`${
      pinned && finished
        ? html`<p class="message verdict" role="status"><b>Why not?</b> ${verdict(pinned, `The best path with ${pins.join(" and ")}`)}
            <button @click=${() => change({ pins: undefined })}>Unpin</button></p>`
        : nothing
    }
      ${e.rival && !e.noPath && !pinned && finished ? html`<p class="message verdict">${verdict(e, `The ${e.settings.decoder} path`)}</p>` : nothing}
      ${
        length > windowSize
          ? html`<div class="bar note"><span>Words ${e.from + 1}–${e.from + e.words.length} of ${length.toLocaleString("en")}.</span>
            <button ?disabled=${e.from === 0} @click=${turn(Math.max(0, e.from - windowSize))}>Earlier words</button>
            <button ?disabled=${e.from + windowSize >= length} @click=${turn(e.from + windowSize)}>Later words</button></div>`
          : nothing
      }`;
  }
}
