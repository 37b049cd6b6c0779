/** Practice: the student fills in a blank lattice. Every key comes from the engine. */
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Inspection, Pin } from "../engine/types.js";
import { isRight, parseAnswer } from "./answers.js";
import { entriesFor } from "./entries.js";
import type { Veil } from "./lattice.js";
import { formatLog, formatValue } from "./numbers.js";
import { liveCells, type Scene } from "./scene.js";

const idOf = ({ word, tag }: Pin) => `${word}=${tag}`;

/** A student's progress on one lattice. The last question is the end of the sentence. */
export class Practice {
  readonly #done = new Map<string, "right" | "revealed">();
  #hints = { cell: "", given: 0 };
  #feedback = "";

  questions(scene: Scene): Pin[] {
    const { e, rows } = scene;
    const cells = liveCells(scene).map(({ row, column }) => ({ word: e.from + column, tag: rows.names[row] as string }));
    return e.noPath ? cells : [...cells, { word: e.from + e.words.length, tag: "STOP" }];
  }

  next(scene: Scene): Pin | undefined {
    return this.questions(scene).find((cell) => !this.#done.has(idOf(cell)));
  }

  veil(scene: Scene): Veil {
    const { e, rows } = scene;
    return {
      ...{ key: `practice ${this.#done.size}`, blank: "?", pathFrom: this.next(scene) ? Infinity : 0 },
      filled: ({ row, column }) => this.#done.has(idOf({ word: e.from + column, tag: rows.names[row] as string })),
    };
  }

  /** `onChange` is told whether the student has finished with this cell. */
  form(
    scene: Scene,
    inspection: Inspection | undefined,
    onChange: (finished: boolean) => void,
    onRestart: () => void,
  ): TemplateResult {
    const questions = this.questions(scene);
    const right = [...this.#done.values()].filter((how) => how === "right").length;
    const open = inspection && inspection.score > -Infinity && !this.#done.has(idOf(inspection));
    return html`<h3>Practice</h3>
      <p class="note">${this.#done.size} of ${questions.length} done, ${right} by you.</p>
      ${open ? this.#question(scene, inspection, onChange) : this.next(scene) ? html`<p>Select a cell with a “?”. The empty cells are 0.</p>` : nothing}
      <p class="feedback" role="status">${this.#feedback}</p>
      ${this.next(scene) ? nothing : html`<p><b>Solved.</b> The path is ${scene.e.path.join(" ")}.</p>`}
      ${this.#done.size > 0 ? html`<button @click=${onRestart}>Start again</button>` : nothing}`;
  }

  #question(scene: Scene, inspection: Inspection, onChange: (finished: boolean) => void): TemplateResult {
    const { e, numbers } = scene;
    const id = idOf(inspection);
    const name = inspection.emission ? `“${e.words[inspection.word - e.from]}” as ${inspection.tag}` : "The whole path";
    const sources = [...new Set(inspection.arcs.map((arc) => arc.previous))].sort();
    const winners = inspection.arcs.filter((arc) => inspection.score - arc.score < 1e-9).map((arc) => arc.previous);
    const finish = (how: "right" | "revealed") => {
      this.#done.set(id, how);
      this.#feedback = `${how === "right" ? "Right. " : ""}${name} is ${formatLog(inspection.score, numbers, 6)}, from ${winners.join(" or ")}.`;
      onChange(true);
    };
    const say = (text: string) => {
      this.#feedback = text;
      onChange(false);
    };
    const check = (fields: Element) => {
      const answer = parseAnswer((fields.querySelector("input") as HTMLInputElement).value);
      const from = (fields.querySelector("select") as HTMLSelectElement).value;
      if (Number.isNaN(answer)) say("Write a number such as 0.002, 1/500 or 2e-3, or a natural log such as −6.21.");
      else if (!isRight(answer, inspection.score))
        say(answer === -Infinity ? "Not quite: the value is small, but it is not 0." : "Not quite: that is more than 1% off.");
      else if (!winners.includes(from)) say("The value is right. Now choose where the best way in comes from.");
      else finish("right");
    };
    const hint = () => {
      this.#hints = { cell: id, given: this.#hints.cell === id ? this.#hints.given + 1 : 1 };
      say(this.#hints.given === 1 ? ruleFor(inspection) : productsFor(inspection));
    };
    // Not a <form>, which a sandboxed frame would refuse to submit.
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || event.target instanceof HTMLButtonElement) return;
      event.preventDefault();
      check(event.currentTarget as Element);
    };
    return html`<div class="question" role="group" aria-label=${name} @keydown=${onKey}>
      <h4>${name}</h4>
      ${entriesFor(inspection, numbers)}
      ${keyed(
        id,
        html`<label>Value <input autocomplete="off" spellcheck="false" placeholder="3e-8, 1/4 or a log" /></label>
          <label>${inspection.emission ? "Backpointer" : "Last tag"} <select>
            ${sources.length > 1 ? html`<option value="">choose…</option>` : nothing}${sources.map((source) => html`<option value=${source}>${source}</option>`)}
          </select></label>`,
      )}
      <div class="bar">
        <button class="primary" @click=${(event: Event) => check((event.target as Element).closest(".question") as Element)}>Check</button>
        <button @click=${hint}>Hint</button><button @click=${() => finish("revealed")}>Reveal</button>
      </div>
    </div>`;
  }
}

function ruleFor({ emission, arcs }: Inspection): string {
  const factors = [
    "its value",
    "the transition",
    ...(emission ? [emission.label] : []),
    ...(arcs[0]?.context ? ["the context factor"] : []),
  ];
  return `For each cell of the column before, multiply ${factors.join(" × ")}. Keep the largest. Ask again for the numbers.`;
}

function productsFor({ emission, arcs }: Inspection): string {
  const lines = arcs.slice(0, 7).map((arc) => {
    const factors = [arc.transition, emission, arc.context].flatMap((factor) =>
      factor ? [formatValue(factor.value, "probability", 5)] : [],
    );
    return `from ${arc.earlier ?? ""} ${arc.previous}: ${[formatLog(arc.from, "probability", 5), ...factors].join(" × ")}`;
  });
  // Sorted by name, or the order would give the winner away.
  return lines.sort().join("\n");
}
