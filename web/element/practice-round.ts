/** One attempt at filling in a lattice. It begins again when the lattice changes. */
import type { ReactiveController } from "lit";
import type { Explanation } from "../engine/types.js";
import type { Practice } from "../views/practice.js";
import type { Scene } from "../views/scene.js";
import type { Context } from "./context.js";
import type { LatticeOptions } from "./lattice-panel.js";
import { onDemand } from "./on-demand.js";
import type { Panel } from "./panel.js";

const withPractice = onDemand(() => import("../views/practice.js"));

export class PracticeRound implements ReactiveController {
  readonly #host: Panel;
  #round: { of: Explanation; practice: Practice } | undefined;
  #wantsFocus = false;

  constructor(host: Panel) {
    this.#host = host;
    host.addController(this);
  }

  /** `layOut` is given how to draw the lattice, and the form that goes beside it. */
  render({ session, change }: Context, scene: Scene, layOut: (options: LatticeOptions, form: unknown) => unknown): unknown {
    const onChange = (finished: boolean) => {
      if (!finished) return this.#host.requestUpdate();
      change({ cell: undefined }, true);
      this.#focusAnswer();
    };
    const onRestart = () => {
      this.#round = undefined;
      onChange(true);
    };
    return withPractice(({ Practice }) => {
      if (this.#round?.of !== scene.e) this.#round = { of: scene.e, practice: new Practice() };
      const { practice } = this.#round;
      scene.cell ??= practice.next(scene);
      if (scene.cell) session.inspect(scene.cell);
      const options = {
        veil: practice.veil(scene),
        hint: "Select a cell, then press Enter to answer.",
        onEnter: () => this.#focusAnswer(),
      };
      return layOut(options, practice.form(scene, scene.cell && session.inspection.value, onChange, onRestart));
    });
  }

  /** The question may still be on its way, so the focus moves after an update. */
  #focusAnswer(): void {
    this.#wantsFocus = true;
    this.#host.context.redraw();
  }

  hostUpdated(): void {
    if (!this.#wantsFocus || this.#host.context.session.busy) return;
    this.#wantsFocus = false;
    this.#host.querySelector<HTMLElement>(".question input, .side button")?.focus();
  }
}
