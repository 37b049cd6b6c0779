/** Watches the page around an element: whether it has come into sight, how wide it is, and whether the page is dark. */
import { html, type LitElement, type ReactiveController, type TemplateResult } from "lit";
import { channelsOf } from "./colours.js";

export class Surroundings implements ReactiveController {
  seen = false;
  width = 0;
  dark = false;
  readonly #host: LitElement;

  readonly #visibility = new IntersectionObserver(
    (entries) => {
      this.seen ||= entries.some((entry) => entry.isIntersecting);
      this.#host.requestUpdate();
    },
    { rootMargin: "200px" },
  );

  readonly #size = new ResizeObserver(([entry]) => {
    const width = Math.floor(entry?.contentRect.width ?? 0);
    if (width === 0 || width === this.width) return;
    this.width = width;
    // In the next frame, since redrawing changes the height that is being observed.
    requestAnimationFrame(() => this.#host.requestUpdate());
  });

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
    // Documentation sites take letters as hotkeys, and cannot see that a field in here has the focus.
    const keepKey = (event: Event) => {
      if (host.shadowRoot?.activeElement?.matches("input, textarea, select, [tabindex]")) event.stopPropagation();
    };
    for (const type of ["keydown", "keypress", "keyup"]) host.addEventListener(type, keepKey);
  }

  hostConnected(): void {
    this.width ||= this.#host.clientWidth;
    this.#readColours();
    this.#visibility.observe(this.#host);
    this.#size.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#visibility.disconnect();
    this.#size.disconnect();
  }

  /** The probe inherits the page's colour, and its transition tells when that changes. */
  probe(): TemplateResult {
    return html`<span class="probe" @transitionend=${this.#readColours}></span>`;
  }

  /** Light text means a dark page, however the page came by it. */
  readonly #readColours = () => {
    const [red = 0, green = 0, blue = 0] = channelsOf(getComputedStyle(this.#host).color);
    this.dark = 0.3 * red + 0.6 * green + 0.1 * blue > 150;
    this.#host.requestUpdate();
  };
}
