/** Choosing a corpus, and seeing what was read from it. */
import { html, nothing, type TemplateResult } from "lit";
import { chosenIn, options, toggle } from "../element/controls.js";
import type { CorpusOptions, Preview } from "../engine/methods.js";
import { count } from "../views/numbers.js";
import { chosenFolder, droppedFiles } from "./folders.js";

const formats = "conllu columns slash underscore equals bar colon alternating chunks trees json csv paired";

export function filePicker(
  label: string,
  prompt: string,
  onFiles: (files: File[]) => void,
  extras: unknown = nothing,
): TemplateResult {
  const onDrop = async (event: DragEvent) => {
    event.preventDefault();
    const files = event.dataTransfer ? await droppedFiles(event.dataTransfer) : [];
    if (files.length > 0) onFiles(files);
  };
  return html`<div class="drop" role="group" aria-label=${label} @dragover=${(event: Event) => event.preventDefault()} @drop=${onDrop}>
    <p>${prompt}</p>
    <div class="bar">${fileButton("Choose files", `${label} files`, true, onFiles)}${folderButton(`${label} folder`, onFiles)}${extras}</div>
  </div>`;
}

export function fileButton(text: string, label: string, multiple: boolean, onFiles: (files: File[]) => void): TemplateResult {
  const onChange = (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) onFiles([...input.files]);
    input.value = ""; // so that choosing the same file again, once mended, is a change
  };
  return html`<label class="file">${text}<input class="unseen" type="file" aria-label=${label} ?multiple=${multiple} @change=${onChange} /></label>`;
}

function folderButton(label: string, onFiles: (files: File[]) => void): TemplateResult {
  const onChange = (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) onFiles(chosenFolder([...input.files]));
    input.value = "";
  };
  return html`<label class="file">Choose a folder<input class="unseen" type="file" webkitdirectory aria-label=${label} @change=${onChange} /></label>`;
}

export function pasteBox(onText: (text: string) => void): TemplateResult {
  const onClick = (event: Event) => onText(((event.target as Element).previousElementSibling as HTMLTextAreaElement).value);
  return html`<details><summary>Or paste it</summary>
    <textarea rows="4" aria-label="Tagged text" placeholder="Geese/NOUN fly/VERB ./PUNCT"></textarea><button @click=${onClick}>Read this</button>
  </details>`;
}

export function readingOptions(chosen: CorpusOptions, onChange: (patch: Partial<CorpusOptions>) => void): TemplateResult {
  const menu = (label: string, name: "format" | "column" | "encoding", blank: string, values: string) =>
    html`<label>${label} <select @change=${(event: Event) => onChange({ [name]: chosenIn(event) })}>
      ${options([["", blank], ...values.split(" ").map((value) => [value, value] as const)], chosen[name])}</select></label>`;
  return html`<div class="bar note">
    ${menu("Format", "format", "detect", formats)} ${menu("Column", "column", "default", "xpos upos")}
    ${menu("Encoding", "encoding", "detect", "utf-8 utf-16le utf-16be windows-1252")} ${toggle("Skip bad lines", chosen.skipBad, (skipBad) => onChange({ skipBad }))}
  </div>`;
}

export function preview({ reports, tags, first }: Preview): TemplateResult {
  return html`<div class="read">
    ${reports.map(
      (
        report,
      ) => html`<p><b>${report.file}</b>: ${report.format}, ${report.encoding}, ${count(report.sentences, "sentence")}, ${count(report.tokens, "token")}${report.skipped > 0 ? `, ${count(report.skipped, "bad line")} skipped` : ""}</p>
        ${report.notes.map((note) => html`<p class="message">${note}</p>`)}`,
    )}
    <p>${count(tags, "tag")}. It begins:</p>
    ${first.map(({ words, tags }) => html`<p class="first">${words.map((word, i) => html`<span><bdi>${word}</bdi><small>${tags[i]}</small></span> `)}</p>`)}
  </div>`;
}
