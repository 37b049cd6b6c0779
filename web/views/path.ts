/** What was decided, in words and then factor by factor; and "why not?", which sets another path beside it. */
import { html, nothing, type TemplateResult } from "lit";
import type { Explanation } from "../engine/types.js";
import { confidenceAt, decisionAt, leastRival, sureEnough } from "./decision.js";
import { glossOf, isGlossed } from "./glossary.js";
import { clip } from "./labels.js";
import { count, formatLog, type NumberMode, percent } from "./numbers.js";
import type { Scene } from "./scene.js";

/** A longer path is cut short here, and read cell by cell in the inspector. */
const mostSteps = 60;

const mostCalls = 3;

export function nameOfScore({ normalised }: Explanation, numbers: NumberMode): string {
  if (numbers === "log") return "Log score";
  return normalised ? "Probability" : "Score";
}

export function pathSummary(scene: Scene): TemplateResult {
  const { explanation, numbers } = scene;
  if (explanation.noPath)
    return html`<h3>No path</h3>
      <p class="lead">Nothing was chosen, because every path has probability 0. Select a cell at “${explanation.noPath.text}” to see which factor is 0.</p>`;
  return html`<h3>What was decided</h3>
    <p class="lead">${overview(scene)} Select any word to see why.</p>
    ${closestCalls(scene)}
    ${isGlossed(explanation.tags) ? tagsInWords(scene) : nothing}
    <h4>The chosen path</h4>
    <p>${nameOfScore(explanation, numbers)} <b title="log ${explanation.logProbability}">${formatLog(explanation.logProbability, numbers)}</b>,
      of <b title="log ${explanation.logTotal}">${formatLog(explanation.logTotal, numbers)}</b> for all paths together.</p>
    <p class="note">A path is one tag for each word. It ${numbers === "log" ? "adds up" : "multiplies"} each <b>transition</b> (how often a tag
      follows those before it) and each <b>emission</b> (how well the word suits the tag)${
        explanation.settings.context === "true" ? html`, with the <b>context</b> (how the words nearby suit it)` : nothing
      }.</p>
    ${factorTable(scene)}
    ${explanation.lambdas && html`<p class="note">λ, from the unigram up: ${explanation.lambdas.map((lambda) => lambda.toFixed(3)).join(", ")}</p>`}`;
}

function overview({ explanation, analysis }: Scene): string {
  const confidences = explanation.words.map((_, column) => confidenceAt(explanation, column));
  const close = confidences.filter((confidence) => confidence < sureEnough).length;
  const kind = isGlossed(explanation.tags) ? "a part of speech" : "a tag";
  const article = explanation.words.length === analysis.length ? "the" : "these";
  const words = explanation.words.length === 1 ? "the one word" : `each of ${article} ${explanation.words.length} words`;
  const chose = `The tagger chose ${kind} for ${words}`;
  const leastPercent = Math.min(99, Math.floor(100 * Math.min(...confidences)));
  if (close === 0) return `${chose}, and is at least ${leastPercent}% sure every time.`;
  return `${chose}, with ${count(close, "close call")} (under ${percent(sureEnough)} sure).`;
}

function wordButton({ explanation, onSelect }: Scene, column: number): TemplateResult {
  const onClick = () => onSelect({ word: explanation.from + column, tag: explanation.path[column] as string });
  return html`<button class="plain word" @click=${onClick}><bdi>${clip(explanation.words[column] ?? "", 20)}</bdi></button>`;
}

function placeIfRepeated({ words, from }: Explanation, column: number): string {
  const isRepeated = words.filter((word) => word === words[column]).length > 1;
  return isRepeated ? ` (word ${from + column + 1})` : "";
}

function closestCalls(scene: Scene): TemplateResult | typeof nothing {
  const { explanation } = scene;
  const doubted = [...explanation.words.keys()].filter((column) => confidenceAt(explanation, column) < 1 - leastRival);
  const closest = doubted.sort((a, b) => confidenceAt(explanation, a) - confidenceAt(explanation, b)).slice(0, mostCalls);
  if (closest.length === 0) return nothing;
  return html`<h4>The least sure</h4>
    <ul class="calls">${closest.map((column) => html`<li>${wordButton(scene, column)}${placeIfRepeated(explanation, column)} is ${decisionAt(explanation, column)}</li>`)}</ul>`;
}

/** Every word with its tag spelt out, for a reader who does not know the abbreviations. */
function tagsInWords(scene: Scene): TemplateResult {
  const { path } = scene.explanation;
  const heading = path.length > mostSteps ? `The first ${mostSteps} words` : "Word by word";
  const entry = (tag: string, column: number) => html`<li>${wordButton(scene, column)} ${glossOf(tag)?.meaning ?? tag}</li>`;
  return html`<h4>${heading}</h4><ul class="in-words">${path.slice(0, mostSteps).map(entry)}</ul>`;
}

function factorTable({ explanation, numbers, onSelect, analysis }: Scene): TemplateResult {
  const hasContext = explanation.settings.context === "true";
  const times = numbers === "log" ? "+" : "×";
  const withStop = explanation.words.length === analysis.length ? explanation.words.length + 1 : explanation.words.length;
  const steps = explanation.steps.slice(0, Math.min(mostSteps, withStop));
  return html`<div class="scroll steps" tabindex="0" role="group" aria-label="Factors of the path"><table>
      <thead><tr><th>word</th><th>transition</th><th>${times} emission</th>${hasContext ? html`<th>${times} context</th>` : nothing}</tr></thead>
      <tbody>${steps.map(
        (step, i) => html`<tr @click=${() => onSelect({ word: explanation.from + i, tag: explanation.path[i] ?? "STOP" })}>
          <th scope="row">${clip(explanation.words[i] ?? "", 12)} <b>${explanation.path[i] ?? "STOP"}</b></th>
          <td>${formatLog(step.transition, numbers)}</td><td>${i in explanation.words ? formatLog(step.emission, numbers) : ""}</td>
          ${hasContext ? html`<td>${formatLog(step.context, numbers)}</td>` : nothing}
        </tr>`,
      )}</tbody>
    </table></div>`;
}

function factorAt(explanation: Explanation, word: number, factor: string): string {
  const i = word - explanation.from;
  if (!(i in explanation.steps)) return `the ${factor} at word ${word + 1}`;
  const tag = explanation.path[i] ?? "STOP";
  if (factor === "transition") return `the transition from ${explanation.path[i - 1] ?? "START"} to ${tag}`;
  return i in explanation.words ? `the ${factor} of “${explanation.words[i]}” as ${tag}` : `the ${factor} of STOP`;
}

/** Says how a pinned or approximate path fares against the best of all. */
export function verdict(explanation: Explanation, subject: string): string {
  const { rival } = explanation;
  if (explanation.noPath)
    return `${subject} does not exist: every such path has probability 0, and the last one dies at “${explanation.noPath.text}”.`;
  if (!rival || rival.logRatio > -1e-9) return `${subject} scores as well as the best path of all.`;
  const parting = explanation.path.findIndex((tag, i) => tag !== rival.path[i]);
  const parts =
    parting < 0
      ? ""
      : ` They part at “${explanation.words[parting]}”: ${explanation.path[parting]} against ${rival.path[parting]}.`;
  const cost =
    rival.costliest &&
    ` What costs most is ${factorAt(explanation, rival.costliest.word, rival.costliest.factor)}, at ${formatLog(rival.costliest.logRatio)} times the best path’s factor there.`;
  if (rival.logRatio === -Infinity) return `${subject} has probability 0.${parts}`;
  return `${subject} scores ${formatLog(explanation.logProbability)}; the best path of all scores ${formatLog(-rival.logRatio)} times as much.${parts}${cost ?? ""}`;
}
