/** One cell, opened: every way into it, and each factor down to its counts. */
import { html, nothing, type TemplateResult } from "lit";
import type { Arc, Inspection } from "../engine/types.js";
import { glossOf } from "./glossary.js";
import { formatLog, formatValue } from "./numbers.js";
import type { Scene } from "./scene.js";
import { term } from "./term.js";

export interface InspectorView {
  inspection: Inspection;
  /** Which arc's factors are open. */
  arc: number;
  onArc(index: number): void;
  /** Absent where there is nothing to pin. */
  onPin?(): void;
  onClose(): void;
}

const nameOf = (arc: Arc) => (arc.earlier ? `${arc.earlier} ${arc.previous}` : arc.previous);

export function inspector(scene: Scene, view: InspectorView): TemplateResult {
  const { e, numbers } = scene;
  const { inspection } = view;
  const { arcs, emission, tag } = inspection;
  const gloss = glossOf(tag);
  const opened = arcs[view.arc] ?? arcs[0];
  const taken = arcs.find((arc) => arc.onPath);
  return html`<header>
      <h3>${emission ? html`“${e.words[inspection.word - e.from]}” as ${tag}` : "The end of the sentence"}</h3>
      <button class="plain" aria-label="Close the inspector" @click=${view.onClose}>✕</button>
    </header>
    ${gloss && html`<p class="note">${gloss.meaning}, as in “${gloss.example}”</p>`}
    <p>${numbers === "log" ? "Log score" : e.normalised ? "Probability" : "Score"} of the best path to here:
      <b class="cell-value" title="log ${inspection.score}">${formatLog(inspection.score, numbers, 6)}</b></p>
    ${arcs.length > 0 ? arcTable(scene, view, opened) : html`<p class="note">No path reaches this cell.</p>`}
    ${taken && !taken.best ? html`<p class="note">The chosen path comes by ${nameOf(taken)}, not by this cell’s best way in: that pays off further on.</p>` : nothing}
    ${opened && html`<h4>The factors from ${nameOf(opened)}</h4>`}
    ${term(opened?.transition, true)} ${term(emission, true)} ${term(opened?.context)}
    ${view.onPin && html`<button @click=${view.onPin}>Why not ${tag}?</button>`}`;
}

function arcTable({ numbers }: Scene, view: InspectorView, opened: Arc | undefined): TemplateResult {
  const { arcs, emission, omitted } = view.inspection;
  const times = numbers === "log" ? "+" : "×";
  const factor = (name: string, value: number | undefined) =>
    value === undefined ? nothing : html`<td data-factor=${name} title=${value}>${formatValue(value, numbers)}</td>`;
  return html`<div class="scroll arcs" tabindex="0" role="group" aria-label="Ways into the cell"><table>
      <thead><tr>
        <th>from</th><th>score</th><th><abbr title="transition">${times} trans.</abbr></th>
        ${emission && html`<th><abbr title="emission">${times} emis.</abbr></th>`}
        ${arcs[0]?.context && html`<th><abbr title="context">${times} ctx.</abbr></th>`}<th>=</th>
      </tr></thead>
      <tbody>${arcs.map(
        (arc, i) => html`<tr class=${arc.best ? "best" : ""}>
          <th scope="row"><button class="plain" aria-pressed=${arc === opened} @click=${() => view.onArc(i)}>${nameOf(arc)}${arc.best ? html` <span role="img" aria-label="wins">✔</span>` : nothing}</button></th>
          <td data-factor="score" title="log ${arc.from}">${formatLog(arc.from, numbers)}</td>
          ${factor("transition", arc.transition.value)}${factor("emission", emission?.value)}${factor("context", arc.context?.value)}
          <td title="log ${arc.score}">${formatLog(arc.score, numbers)}</td>
        </tr>`,
      )}</tbody>
    </table></div>
    ${omitted > 0 ? html`<p class="note">${omitted} worse ways in are not listed.</p>` : nothing}`;
}
