/** The log likelihood at each iteration. A point can be clicked to go back to it. */
import { html, svg, type TemplateResult } from "lit";
import { formatLog } from "../views/numbers.js";

const height = 190;
const margin = { left: 58, right: 14, top: 12, bottom: 38 };

export const spellLikelihood = (log: number): string => log.toFixed(5).replace("-", "−");

export function likelihoodCurve(logs: number[], current: number, width: number, goTo: (n: number) => void): TemplateResult {
  const last = Math.max(10, logs.length - 1);
  const least = Math.min(...logs);
  const most = Math.max(...logs);
  const floor = height - margin.bottom;
  const spacing = (width - margin.left - margin.right) / last;
  const x = (n: number) => margin.left + n * spacing;
  const y = (log: number) => floor - 10 - ((log - least) / (most - least || 1)) * (floor - 10 - margin.top);
  const levels = most - least < 0.01 ? [least] : [least, most];
  const tickStep = Math.ceil(last / 10);
  const ticks = Array.from({ length: Math.floor(last / tickStep) + 1 }, (_, i) => i * tickStep);
  const point = (log: number, n: number) => svg`<g class="point" @click=${() => goTo(n)}>
    <title>Iteration ${n}: ${spellLikelihood(log)}</title>
    <rect x=${x(n) - spacing / 2} width=${spacing} height=${floor} />
    <circle class=${n === current ? "current" : ""} cx=${x(n)} cy=${y(log)} r=${n === current ? 6 : Math.min(3.5, spacing / 3)} /></g>`;
  const level = (log: number) => svg`<line x1=${margin.left} x2=${x(last)} y1=${y(log)} y2=${y(log)} />
    <text x=${margin.left - 10} y=${y(log) + 4} text-anchor="end">${formatLog(log, "log")}</text>`;
  return html`<figure class="likelihood"><figcaption><b>Log likelihood</b> of the text. Higher is a better fit.</figcaption>
    <svg role="img" aria-label="Log likelihood by iteration: ${logs.map(spellLikelihood).join(", ")}" width=${width} height=${height}>
      ${levels.map(level)}
      ${ticks.map((n) => svg`<text x=${x(n)} y=${floor + 14} text-anchor="middle">${n}</text>`)}
      <text x=${x(last / 2)} y=${height - 6} text-anchor="middle">iteration</text>
      <polyline points=${logs.map((log, n) => `${x(n)},${y(log)}`).join(" ")} />
      ${logs.map(point)}
    </svg></figure>`;
}
