/** The five experiments, as charts. */
import { barX, cell, dot, lineY, type PlotOptions, plot, ruleX, text } from "@observablehq/plot";
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Trial } from "../engine/methods.js";
import { percent } from "../views/numbers.js";
import { chartDownloads } from "./chart-picture.js";
import { tableDownloads } from "./table-downloads.js";

export const experiments = new Map([
  ["ablation", { title: "Ablation", about: "Each bar adds one method to the one above. The last is the accurate preset." }],
  ["alpha", { title: "α sweep", about: "The bigram preset with more and more smoothing. The ring is the best." }],
  [
    "lambdas",
    {
      title: "λ sweep",
      about: "Accuracy (%) of a trigram with fixed weights, in tenths; λ3 is what remains. The outline is the best.",
    },
  ],
  ["learning-curve", { title: "Learning curve", about: "More data, for bigrams and trigrams with and without smoothing." }],
  [
    "decoders",
    { title: "Decoders", about: "How often each decoder finds Viterbi’s path in a trigram lattice, with its accuracy and time." },
  ],
]);

const accent = "var(--accent)";
const accuracy = { label: "Accuracy (%)", percent: true, grid: true, nice: true };
const milliseconds = (trial: Trial) => `${Math.round(1000 * trial.seconds)} ms`;

function bars(trials: Trial[], x: "accuracy" | "optimal", label: string, note: (trial: Trial) => string): PlotOptions {
  return {
    height: 60 + 44 * trials.length,
    marginLeft: 8,
    marginRight: 14,
    x: { ...accuracy, label, domain: [0, 100] },
    y: { axis: null, domain: trials.map((trial) => trial.label), padding: 0 },
    marks: [
      barX(trials, { x, y: "label", fill: accent, insetTop: 22, insetBottom: 6 }),
      text(trials, { y: "label", frameAnchor: "left", dx: 4, dy: -10, text: (trial) => `${trial.label}: ${note(trial)}` }),
      ruleX([0]),
    ],
  };
}

function ablationChart(trials: Trial[]): PlotOptions {
  const note = (trial: Trial) => `${percent(trial.accuracy, 2)}, ${milliseconds(trial)}`;
  return bars(trials, "accuracy", "Accuracy (%)", note);
}

function decodersChart(trials: Trial[]): PlotOptions {
  const note = (trial: Trial) => `${percent(trial.accuracy, 2)} accurate, ${milliseconds(trial)}`;
  return bars(trials, "optimal", "Sentences with the optimal path (%)", note);
}

function alphaChart(trials: Trial[]): PlotOptions {
  const best = trials.filter((trial) => trial.best);
  const point = { x: (trial: Trial) => Number(trial.label), y: "accuracy" };
  return {
    x: { type: "log", label: "α", tickFormat: String, ticks: [0.0001, 0.001, 0.01, 0.1, 1, 10] },
    y: accuracy,
    inset: 12,
    marks: [
      lineY(trials, { ...point, stroke: accent, marker: "dot" }),
      dot(best, { ...point, r: 8, stroke: "var(--path)", strokeWidth: 2 }),
    ],
  };
}

function lambdasChart(trials: Trial[], width: number): PlotOptions {
  const best = trials.filter((trial) => trial.best);
  const place = { x: (trial: Trial) => trial.label.split(",")[1], y: (trial: Trial) => trial.label.split(",")[0] };
  const shares = trials.map((trial) => trial.accuracy);
  const least = Math.min(...shares);
  const spread = Math.max(...shares) - least;
  const dark = (trial: Trial) => trial.accuracy - least > 0.54 * spread;
  return {
    x: { type: "band", label: "λ2, the bigram’s weight" },
    y: { type: "band", label: "λ1, the unigram’s weight" },
    marginLeft: 52,
    color: { type: "linear", range: ["#d9eefa", "#082e78"], interpolate: "lab" },
    marks: [
      cell(trials, { ...place, fill: "accuracy" }),
      text(trials, {
        ...place,
        fontSize: width < 420 ? 9 : 11,
        text: (trial) => (100 * trial.accuracy).toFixed(2),
        fill: (trial) => (dark(trial) ? "white" : "black"),
      }),
      cell(best, { ...place, stroke: "var(--path)", strokeWidth: 3 }),
    ],
  };
}

function learningCurve(trials: Trial[]): PlotOptions {
  const point = {
    x: "tokens",
    y: "accuracy",
    stroke: (trial: Trial) => (trial.label.startsWith("bigram") ? accent : "var(--path)"),
    z: "label",
  };
  const smoothed = (wanted: boolean) => trials.filter((trial) => trial.label.endsWith("unsmoothed") !== wanted);
  return {
    x: { type: "log", label: "Training tokens" },
    y: accuracy,
    color: { type: "identity" },
    inset: 8,
    marks: [true, false].flatMap((wanted) => [
      lineY(smoothed(wanted), { ...point, strokeDasharray: wanted ? undefined : "5 4" }),
      dot(smoothed(wanted), { ...point, symbol: (trial: Trial) => (trial.label.startsWith("bigram") ? "circle" : "square") }),
    ]),
  };
}

function chartOf(name: string, trials: Trial[], width: number): PlotOptions {
  if (name === "ablation") return ablationChart(trials);
  if (name === "decoders") return decodersChart(trials);
  if (name === "alpha") return alphaChart(trials);
  if (name === "lambdas") return lambdasChart(trials, width);
  return learningCurve(trials);
}

function draw(name: string, trials: Trial[], width: number): Element {
  const chart = plot({ width, height: 300, marginBottom: 42, marginTop: 26, ...chartOf(name, trials, width) });
  // lab.css styles the chart, since a strict Content-Security-Policy refuses Plot's own <style>.
  chart.querySelector("style")?.remove();
  chart.setAttribute("aria-hidden", "true");
  return chart;
}

export function experimentResult(name: string, trials: Trial[], available: number): TemplateResult {
  const { title = name, about = "" } = experiments.get(name) ?? {};
  const columns = (
    ["percent", "tokens", "accuracy", "unknownAccuracy", "sentenceAccuracy", "macroF1", "optimal", "seconds"] as const
  ).filter((column) =>
    column === "percent" || column === "tokens" ? name === "learning-curve" : trials[0]?.[column] !== undefined,
  );
  const numberOf = (trial: Trial, column: (typeof columns)[number], digits: number) =>
    String(Number(trial[column]?.toFixed(digits)));
  const best = trials.find((trial) => trial.best);
  const width = Math.min(560, available);
  const key = name === "learning-curve" ? "Circles are bigrams and squares trigrams; dashed lines are unsmoothed." : "";
  return html`<figure class="chart" data-experiment=${name}>
    <h3>${title}</h3>
    <p class="note">${about} ${best && html`That is <b>${best.label}</b>, with ${percent(best.accuracy, 2)}.`}</p>
    ${name === "learning-curve" ? html`<p class="bar note"><span class="bigram">○ bigram</span><span class="trigram">□ trigram</span><span>── smoothed</span><span>╌╌ unsmoothed</span></p>` : undefined}
    ${guard([trials, width], () => draw(name, trials, width))}
    <details><summary>The numbers</summary><div class="scroll" tabindex="0" role="group" aria-label="${title} table"><table>
      <thead><tr><th>trial</th>${columns.map((column) => html`<th>${column}</th>`)}</tr></thead>
      <tbody>${trials.map((trial) => html`<tr><th scope="row">${trial.label}</th>${columns.map((column) => html`<td>${numberOf(trial, column, 4)}</td>`)}</tr>`)}</tbody>
    </table></div></details>
    <div class="bar note">${chartDownloads(name, title, `${about} ${key}`)}${tableDownloads(name, () => [["label", ...columns], ...trials.map((trial) => [trial.label, ...columns.map((column) => ({ number: numberOf(trial, column, 6) }))])])}</div>
  </figure>`;
}
