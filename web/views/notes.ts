/** What the engine guessed in reading the visitor's input. It is shown whichever panels are open. */
import { html, nothing } from "lit";

export function notes(texts: string[]): unknown {
  if (texts.length === 0) return nothing;
  return html`<div class="message reading-notes" role="status">${texts.map((text) => html`<div>${text}</div>`)}</div>`;
}
