/** Redraws an element for paper. A browser reports no resize while it prints, so the width is assumed. */
import type { ReactiveController, ReactiveElement } from "lit";

/** What A4 leaves between margins of 15 mm, in CSS pixels. US Letter is a little wider. */
export const paperWidth = 680;

export class Paper implements ReactiveController {
  printing = false;
  readonly #host: ReactiveElement;
  readonly #drawNow: () => void;
  readonly #medium = matchMedia("print");
  #listening: AbortController | undefined;

  constructor(host: ReactiveElement, drawNow: () => void) {
    this.#drawNow = drawNow;
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    addEventListener("beforeprint", () => this.#set(true), options);
    addEventListener("afterprint", () => this.#set(false), options);
    this.#medium.addEventListener("change", () => this.#set(this.#medium.matches), options);
    this.printing = this.#medium.matches;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #set(printing: boolean): void {
    this.printing = printing;
    this.#host.requestUpdate();
    // A script's print() lays the page out before Lit's next update would run.
    this.#drawNow();
  }
}
