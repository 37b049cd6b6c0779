/** The chosen path, factor by factor; and "why not?", which sets another path beside it. */
import { html, nothing, type TemplateResult } from "lit";
import type { Explanation } from "../engine/types.js";
import { clip } from "./labels.js";
import { formatLog } from "./numbers.js";
import type { Scene } from "./scene.js";

/** A longer path is cut short here, and read cell by cell in the inspector. */
const mostSteps = 60;

export function pathSummary({ e, numbers, onSelect, analysis }: Scene): TemplateResult {
  if (e.noPath) return html`<h3>No path</h3><p class="note">Select a cell at “${e.noPath.text}” to see which factor is 0.</p>`;
  const hasContext = e.settings.context === "true";
  const times = numbers === "log" ? "+" : "×";
  const steps = e.steps.slice(0, Math.min(mostSteps, e.words.length + (e.words.length === analysis.length ? 1 : 0)));
  return html`<h3>The chosen path</h3>
    <p>${numbers === "log" ? "Log score" : e.normalised ? "Probability" : "Score"} <b>${formatLog(e.logProbability, numbers, 6)}</b>,
      of ${formatLog(e.logTotal, numbers, 6)} for all paths together.</p>
    <div class="scroll steps" tabindex="0" role="group" aria-label="Factors of the path"><table>
      <thead><tr><th>word</th><th>transition</th><th>${times} emission</th>${hasContext ? html`<th>${times} context</th>` : nothing}</tr></thead>
      <tbody>${steps.map(
        (step, i) => html`<tr @click=${() => onSelect({ word: e.from + i, tag: e.path[i] ?? "STOP" })}>
          <th scope="row">${clip(e.words[i] ?? "", 12)} <b>${e.path[i] ?? "STOP"}</b></th>
          <td>${formatLog(step.transition, numbers)}</td><td>${i in e.words ? formatLog(step.emission, numbers) : ""}</td>
          ${hasContext ? html`<td>${formatLog(step.context, numbers)}</td>` : nothing}
        </tr>`,
      )}</tbody>
    </table></div>
    ${e.lambdas && html`<p class="note">λ, from the unigram up: ${e.lambdas.map((lambda) => lambda.toFixed(3)).join(", ")}</p>`}
    <p class="note">Select any cell of a figure to open it down to its counts.</p>`;
}

function factorAt(e: Explanation, word: number, factor: string): string {
  const i = word - e.from;
  if (!(i in e.steps)) return `the ${factor} at word ${word + 1}`;
  const tag = e.path[i] ?? "STOP";
  if (factor === "transition") return `the transition from ${e.path[i - 1] ?? "START"} to ${tag}`;
  return i in e.words ? `the ${factor} of “${e.words[i]}” as ${tag}` : `the ${factor} of STOP`;
}

/** Says how a pinned or approximate path fares against the best of all. */
export function verdict(e: Explanation, subject: string): string {
  const { rival } = e;
  if (e.noPath)
    return `${subject} does not exist: every such path has probability 0, and the last one dies at “${e.noPath.text}”.`;
  if (!rival || rival.logRatio > -1e-9) return `${subject} scores as well as the best path of all.`;
  const parting = e.path.findIndex((tag, i) => tag !== rival.path[i]);
  const parts = parting < 0 ? "" : ` They part at “${e.words[parting]}”: ${e.path[parting]} against ${rival.path[parting]}.`;
  const cost =
    rival.costliest &&
    ` What costs most is ${factorAt(e, rival.costliest.word, rival.costliest.factor)}, at ${formatLog(rival.costliest.logRatio)} times the best path’s factor there.`;
  if (rival.logRatio === -Infinity) return `${subject} has probability 0.${parts}`;
  return `${subject} scores ${formatLog(e.logProbability)}; the best path of all scores ${formatLog(-rival.logRatio)} times as much.${parts}${cost ?? ""}`;
}
