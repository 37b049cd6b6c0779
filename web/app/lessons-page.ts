import { html, render } from "lit";
import { guard } from "lit/directives/guard.js";
import { lessons } from "./lessons.js";

export function showLessons(section: HTMLElement): void {
  const chosen = new Map(lessons.map(({ id, variants }) => [id, Object.keys(variants)[0] as string]));
  const draw = () => {
    const articles = lessons.map(({ id, title, text, view, variants }, n) => {
      const choose = (name: string) => {
        chosen.set(id, name);
        draw();
      };
      return html`<article id="lesson-${id}">
        <h2><span>${n + 1}</span> ${title}</h2>
        <p>${text}</p>
        <div role="group" aria-label="Versions of the figure for: ${title}">
          ${Object.keys(variants).map((name) => html`<button aria-pressed=${name === chosen.get(id)} @click=${() => choose(name)}>${name}</button>`)}
        </div>
        <tag-trellis .view=${guard([chosen.get(id)], () => ({ ...view, ...variants[chosen.get(id) as string] }))}></tag-trellis>
      </article>`;
    });
    render(articles, section);
  };
  draw();
}
