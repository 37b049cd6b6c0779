/** The entries of the model's tables that one cell needs, to stand by the box for its answer. */
import { html, type TemplateResult } from "lit";
import type { Inspection } from "../engine/types.js";
import { formatValue, type NumberMode } from "./numbers.js";

export function entriesFor({ arcs, emission }: Inspection, numbers: NumberMode): TemplateResult {
  // Sorted by name, or the order would give the winner away.
  const byName = arcs.toSorted((a, b) => `${a.previous} ${a.earlier}`.localeCompare(`${b.previous} ${b.earlier}`));
  const terms = [emission, ...byName.flatMap((arc) => [arc.transition, arc.context])].filter((term) => term !== undefined);
  const entries = new Set(terms.map(({ label, value }) => `${label} = ${formatValue(value, numbers, 5)}`));
  return html`<ul class="entries scroll" tabindex="0" aria-label="Entries of the tables">
    ${[...entries].map((entry) => html`<li>${numbers === "log" ? "log " : ""}${entry}</li>`)}
  </ul>`;
}
