/** The working of the selected cell, or with none selected, of the path. */
import { html } from "lit";
import type { Inspection, Pin } from "../engine/types.js";
import { inspector } from "../views/inspector.js";
import { pathSummary } from "../views/path.js";
import type { Scene } from "../views/scene.js";
import { definePanel, given, own, Panel } from "./panel.js";
import { parsePins, spellPins } from "./view.js";

class InspectorPanel extends Panel {
  static override properties = { scene: given, openedArc: own };

  declare scene: Scene;
  declare openedArc: { of: Inspection; index: number } | undefined;

  override render(): unknown {
    const { scene, openedArc } = this;
    const { view, session, change } = this.context;
    const { cell } = scene;
    const stepping = view.step !== undefined;
    if (!cell)
      return stepping ? html`<p class="note">Step forward, and each cell’s working appears here.</p>` : pathSummary(scene);
    session.inspect(cell);
    const inspection = session.inspection.value;
    if (!inspection) return html`<p class="note">${session.inspection.error ?? "Loading…"}</p>`;
    return inspector(scene, {
      inspection,
      stepping,
      arc: openedArc?.of === inspection ? openedArc.index : 0,
      onArc: (index) => {
        this.openedArc = { of: inspection, index };
      },
      onPin: !stepping && this.#isOffThePaths(cell) ? () => this.#pin(cell) : undefined,
      // A cell that stepping selected closes by ending the steps.
      onClose: () => change(view.cell ? { cell: undefined } : { step: undefined }),
    });
  }

  #isOffThePaths({ word, tag }: Pin): boolean {
    const { e, analysis } = this.scene;
    const column = word - e.from;
    return word < analysis.length && e.path[column] !== tag && analysis.pinned?.path[column] !== tag;
  }

  #pin(cell: Pin): void {
    const { view, change } = this.context;
    const others = parsePins(view.pins).filter(({ word }) => word !== cell.word);
    change({ pins: spellPins([...others, cell]) });
  }
}

definePanel("tag-trellis-inspector", InspectorPanel);
