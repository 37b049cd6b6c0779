/** A number that opens down to its counts. */
import { html, nothing, type TemplateResult } from "lit";
import type { Term } from "../engine/types.js";
import { formatValue, withPowersOfTen } from "./numbers.js";

export function term(t: Term | undefined, open = false): TemplateResult | typeof nothing {
  if (!t) return nothing;
  // A feature's weight can be negative; everything else is a probability or a ratio.
  const sign = t.value < 0 ? "−" : "";
  const value = sign + formatValue(Math.abs(t.value), "probability", 6);
  const head = html`<span>${t.label}</span> <b>${value}</b>`;
  if (!t.formula && !t.note) return html`<div class="term weight">${head}</div>`;
  return html`<details class="term" ?open=${open}>
    <summary>${head}</summary>
    ${t.formula && html`<p class="formula">= ${t.formula}</p>`}
    ${t.numbers && html`<p class="formula">= ${withPowersOfTen(t.numbers)}</p>`}
    ${t.note && html`<p class="note">${t.note}</p>`}
    ${t.terms?.map((part) => term(part))}
  </details>`;
}
