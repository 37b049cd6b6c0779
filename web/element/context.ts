import { html } from "lit";
import type { Session } from "./session.js";
import type { View } from "./types.js";
import type { Change, Part } from "./view.js";

/** What the element gives each of its panels to render with. */
export interface Context {
  view: View;
  shown: Set<Part>;
  session: Session;
  /** The width that a figure may fill. */
  available: number;
  /** The figures are of an earlier view, since this one was refused. */
  stale: boolean;
  /** Figures must be drawn whole, not just the part in sight. */
  exporting: boolean;
  change: Change;
  redraw(): void;
  /** Runs after the next render, with the shadow root. */
  afterRender(action: (root: ShadowRoot) => void): void;
}

/** A module that is fetched the first time it is rendered, to keep it out of the first download. */
export function onDemand<T>(load: () => Promise<T>): (context: Context, render: (module: T) => unknown) => unknown {
  let loading: Promise<void> | undefined;
  let module: T | undefined;
  let failure: Error | undefined;
  return ({ redraw }, render) => {
    if (module) return render(module);
    if (failure) return html`<p class="message" role="alert">${failure.message}. Reload the page to try again.</p>`;
    loading ??= load().then(
      (loaded) => {
        module = loaded;
      },
      (error) => {
        failure = error;
      },
    );
    void loading.then(redraw);
    return undefined;
  };
}
