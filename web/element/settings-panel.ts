/** A control for each setting that applies, made from the engine's own definitions. */
import { html, type TemplateResult } from "lit";
import { definitions } from "#generated/settings";
import type { Definition } from "../engine/methods.js";
import type { SettingValues } from "../engine/types.js";
import { chosenIn, options } from "./controls.js";
import { choiceMeanings } from "./setting-choices.js";
import type { View } from "./types.js";
import { type Change, settingsOf } from "./view.js";

/** What a setting is for, and what its present choice does. */
function help({ name, help: purpose }: Definition, value: string): TemplateResult {
  const meaning = choiceMeanings[name]?.[value];
  return html`<p class="note" id="setting-${name}-help">${purpose} ${meaning && html`<b>${value}</b>: ${meaning}`}</p>`;
}

export function settingsPanel(view: View, inForce: SettingValues, change: Change): TemplateResult {
  const values = { ...inForce, ...settingsOf(view) };
  const set = (name: keyof SettingValues, value: string, continuous = false) => {
    const patch: View = { [name]: value.trim() || undefined, step: undefined };
    // The engine refuses a setting that has lost its meaning, so it goes too.
    for (const other of definitions)
      if (other.needs === name && !other.needsValues?.includes(value)) patch[other.name] = undefined;
    if (name === "order") patch.lambdas = undefined;
    change(patch, continuous);
  };
  const control = ({ name, kind, choices, min }: Definition) => {
    const value = values[name] ?? "";
    const id = `setting-${name}`;
    const onChange = (event: Event) => set(name, chosenIn(event));
    if (choices)
      return html`<select id=${id} aria-describedby="${id}-help" @change=${onChange}>${options(
        choices.map((choice) => [choice, choice]),
        value,
      )}</select>`;
    if (kind === "list") return html`<input id=${id} aria-describedby="${id}-help" .value=${value} @change=${onChange} />`;
    const field = html`<input id=${id} aria-describedby="${id}-help" type="number" min=${min} step=${kind === "integer" ? 1 : "any"} .value=${value} @change=${onChange} />`;
    if (kind === "integer") return field;
    const onSlide = (event: Event) => set(name, String(Number((10 ** Number(chosenIn(event))).toPrecision(2))), true);
    return html`${field}<input type="range" aria-label="${name} slider" aria-valuetext=${value} min="-4" max="2" step="0.1"
      .value=${String(Math.max(-4, Math.log10(Number(value)) || 0))} @input=${onSlide} />`;
  };
  return html`<div class="settings" role="group" aria-label="Settings">
    ${definitions.map((setting) =>
      setting.name !== "preset" && setting.name in values
        ? html`<div><div class="bar"><label for="setting-${setting.name}">${setting.name}</label>${control(setting)}</div>${help(setting, values[setting.name] ?? "")}</div>`
        : undefined,
    )}
  </div>`;
}
