/** The Share dialog: a link and two snippets for the view, with a choice of what students see. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { trainedName } from "../engine/client.js";
import { modelUrls, scriptUrl } from "../engine/locations.js";
import type { Context } from "./context.js";
import { chosenIn, options, toggle } from "./controls.js";
import { copyField, dialog } from "./dialog.js";
import { encodeLink } from "./link.js";
import type { View } from "./types.js";
import { type Part, parts } from "./view.js";

interface Draft {
  view: View;
  shown: Set<Part>;
  /** The preview's height, which becomes the iframe's. */
  height: number;
  fragment?: string | Error;
}

const themes = [
  ["", "Usual: an iframe is light"],
  ["light", "Always light"],
  ["dark", "Always dark"],
] as const;

const drafts = new WeakMap<object, Draft>();

/** Line breaks are escaped too, or Markdown would end the element at a blank line. */
const attribute = (value: string) => value.replace(/[&"<>\n\r\t]/g, (character) => `&#${character.charCodeAt(0)};`);

export function shareDialog({ view, shown, session, redraw }: Context, onClose: () => void): TemplateResult {
  const start = (next: Omit<Draft, "height">): Draft => {
    const draft: Draft = { ...next, height: 640 };
    drafts.set(session, draft);
    encodeLink({ ...draft.view })
      .catch((error: Error) => error)
      .then((fragment) => {
        draft.fragment = fragment;
        redraw();
      });
    return draft;
  };
  // A model's relative URL would mean something else on the page it is pasted into.
  const byUrl = view.model !== undefined && view.model !== trainedName && !modelUrls.has(view.model);
  const model =
    byUrl && URL.canParse(view.model as string, document.baseURI)
      ? { model: new URL(view.model as string, document.baseURI).href }
      : {};
  const draft = drafts.get(session) ?? start({ view: { ...view, ...model }, shown });
  const onToggle = (part: Part) => (on: boolean) => {
    const names = (Object.keys(parts) as Part[]).filter((name) => (name === part ? on : draft.shown.has(name)));
    start({ view: { ...draft.view, show: names.join(" ") }, shown: new Set(names) });
  };
  const onTheme = (event: Event) => {
    const themed: View = { ...draft.view, theme: chosenIn(event) };
    if (!themed.theme) delete themed.theme;
    start({ view: themed, shown: draft.shown });
  };
  const onPreviewed = (event: Event) => {
    event.stopPropagation();
    const preview = event.target as HTMLElement;
    setTimeout(() => {
      draft.height = Math.max(160, preview.offsetHeight + 60);
      redraw();
    }, 100);
  };
  return dialog(
    "Share",
    html`${
      view.model === trainedName && view.tables === undefined
        ? html`<p class="message">Your trained model is too big for a link, so this one works only in this browser. For others, download the model in the Lab,
            put it on your site, and replace <code>model=trained</code> with its URL.</p>`
        : nothing
    }
      ${draft.fragment instanceof Error ? html`<p class="message error" role="alert">${draft.fragment.message}</p>` : snippets(draft, draft.fragment ?? "")}
      <p><label>Colours <select @change=${onTheme}>${options(themes, draft.view.theme ?? "")}</select></label></p>
      <fieldset><legend>What students see</legend>${Object.entries(parts).map(([part, label]) => toggle(label, draft.shown.has(part as Part), onToggle(part as Part)))}</fieldset>
      <h3>Preview</h3>
      <div class="preview" inert>${guard([draft], () => {
        const preview = Object.assign(document.createElement("tag-trellis"), { view: { theme: "light", ...draft.view } });
        preview.addEventListener("tagged", onPreviewed);
        return preview;
      })}</div>`,
    () => {
      drafts.delete(session);
      onClose();
    },
  );
}

function snippets({ view, height }: Draft, fragment: string): TemplateResult {
  const here = location.href.split("#")[0];
  const address = (file: string) => (scriptUrl ? new URL(file, scriptUrl).href : here);
  const attributes = Object.entries(view).map(([name, value]) => ` ${name}="${attribute(value)}"`);
  const iframe = `<iframe src="${`${address("embed.html")}#${fragment}`.replaceAll("&", "&amp;")}" title="Viterbi lattice" width="100%" height="${height}" frameborder="0"></iframe>`;
  const element = `<script type="module" src="${address("element.js")}"></script>\n<tag-trellis${attributes.join("")}></tag-trellis>`;
  const local = /^(file:|https?:\/\/(localhost|127\.|\[::1\]))/.test(address("") ?? "");
  return html`${local ? html`<p class="note">These point at this computer. To reach students, put ${scriptUrl ? "the dist folder" : "this file"} on a web server and share from there.</p>` : nothing}
    ${copyField("Link", `${address("index.html")}#${fragment}`, 2)} ${copyField("Iframe, for an LMS or any site", iframe, 2)}
    ${scriptUrl ? copyField("Element, for a site that allows scripts", element, 2) : nothing}`;
}
