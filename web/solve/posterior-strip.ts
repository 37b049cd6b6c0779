/** Each state's posterior at each symbol, as bars that wrap as text does. */
import { html, nothing, type TemplateResult } from "lit";
import type { Explanation } from "../engine/types.js";
import { percent } from "../views/numbers.js";

const mostSymbols = 120;
const labelWidth = 60;

/** `start` is the same sequence under the starting tables. */
export function posteriorStrip(
  states: string[],
  now: Explanation,
  start: Explanation | undefined,
  width: number,
): TemplateResult {
  const words = now.words.slice(0, mostSymbols);
  const columnWidth = Math.min(90, 14 + 8 * Math.max(...words.map((word) => word.length)));
  const perLine = Math.max(1, Math.floor((width - labelWidth) / columnWidth));
  const places = [...words.keys()];
  const lines = Object.values(Object.groupBy(places, (i) => Math.floor(i / perLine)));
  const bar = (i: number, state: number) => {
    const posterior = now.posteriors[i]?.[state] ?? 0;
    const before = start?.posteriors[i]?.[state] ?? 0;
    return html`<div class="posterior" title="P(${now.tags[state]} at symbol ${i + 1}) = ${percent(posterior, 1)}">
      <i .style=${`height: ${100 * posterior}%`}></i><u .style=${`bottom: ${100 * before}%`}></u></div>`;
  };
  const line = (shown: number[] = []) => {
    const columns = `grid-template-columns: ${labelWidth}px repeat(${shown.length}, minmax(0, ${columnWidth + 14}px))`;
    return html`<div class="posterior-line" .style=${columns}>
      <span></span>${shown.map((i) => html`<span>${words[i]}</span>`)}
      ${states.map((name) => html`<b>${name}</b>${shown.map((i) => bar(i, now.tags.indexOf(name)))}`)}</div>`;
  };
  return html`<figure class="posterior-strip">
    <figcaption><b>Posteriors</b>: how sure these tables are of each state, from 0 to 1. A dash marks iteration 0.
      ${now.words.length > words.length ? `The first ${mostSymbols} symbols are drawn.` : nothing}</figcaption>
    <div role="img" aria-label="Posteriors. The best path is ${now.path.slice(0, mostSymbols).join(" ")}">${lines.map(line)}</div></figure>`;
}
