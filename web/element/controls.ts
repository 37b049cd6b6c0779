/** The row of menus under the text box. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { definitions } from "#generated/settings";
import { client, trainedName } from "../engine/client.js";
import { examples, models } from "./examples.js";
import type { View } from "./types.js";
import { type Change, noSelection, noSettings, type Part } from "./view.js";

export const chosenIn = (event: Event): string => (event.target as HTMLInputElement).value;

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export function options(
  choices: Iterable<readonly [value: string, label: string]>,
  chosen: string | undefined,
): TemplateResult[] {
  return [...choices].map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`);
}

/** A row of buttons of which one is pressed. */
export function segments(
  label: string,
  choices: (readonly [value: string, label: string])[],
  chosen: string,
  onChoose: (value: string) => void,
): TemplateResult {
  return html`<div class="segments" role="group" aria-label=${label}>${choices.map(
    ([value, text]) => html`<button aria-pressed=${value === chosen} @click=${() => onChoose(value)}>${text}</button>`,
  )}</div>`;
}

export function toggle(label: string, checked: boolean, onToggle: (checked: boolean) => void): TemplateResult {
  return html`<label><input type="checkbox" .checked=${live(checked)} @change=${() => onToggle(!checked)} /> ${label}</label>`;
}

export function menus(view: View, shown: Set<Part>, givenAsTables: boolean, change: Change): TemplateResult {
  const presets = definitions.find(({ name }) => name === "preset")?.choices ?? [];
  const fresh = { ...noSelection, sentence: undefined, input: undefined };
  return html`${
    shown.has("examples") && !givenAsTables
      ? html`<select aria-label="Examples" class="examples" @change=${(event: Event) => change({ ...fresh, text: chosenIn(event) })}>
          ${options([["", "Examples"], ...examples.map((text) => [text, text] as const)], "")}
        </select>`
      : nothing
  }
    ${shown.has("model") ? modelMenu(view, givenAsTables, change) : nothing}
    ${
      shown.has("presets") && !givenAsTables
        ? segments(
            "Preset",
            presets.map((name) => [name, capitalised(name)]),
            view.preset ?? "accurate",
            (preset) => change({ ...noSettings, step: undefined, preset }),
          )
        : nothing
    }`;
}

function modelMenu(view: View, givenAsTables: boolean, change: Change): TemplateResult {
  const current = view.tables === undefined ? (view.model ?? "en-penn") : "";
  const choices = new Map([...models].map(([name, { label }]) => [name, label]));
  if (client.trained) choices.set(trainedName, `Yours: ${client.trained.label}`);
  if (!choices.has(current)) choices.set(current, current || "Your own tables");
  const onChange = (event: Event) => {
    const model = chosenIn(event);
    // Prose means nothing to a textbook model, nor its symbols to an English one.
    const sameKind = !givenAsTables && !models.get(model)?.label.startsWith("Textbook");
    const restart = { ...noSettings, text: models.get(model)?.text ?? view.text, sentence: undefined, input: undefined };
    change({ ...(sameKind ? {} : restart), ...noSelection, earlier: undefined, tables: undefined, model });
  };
  return html`<select aria-label="Model" @change=${onChange}>${options(choices, current)}</select>`;
}
