/**
 * The text box. A browser takes too long to lay out a novel in a textarea, so
 * a long text is edited one part at a time.
 */
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

const partLength = 3000;

export class TextBox {
  #text = "";
  /** The part on show. */
  #start = 0;
  #end = 0;
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** `caret` is where the visitor is typing, in the whole text; a paste has none. */
  render(text: string, onInput: (text: string, caret?: number) => void): TemplateResult {
    if (text !== this.#text) this.#show(text, 0);
    const splice = (part: string) => this.#text.slice(0, this.#start) + part + this.#text.slice(this.#end);
    const onEdit = (event: InputEvent) => {
      const { value, selectionStart } = event.target as HTMLTextAreaElement;
      this.#text = splice(value);
      this.#end = this.#start + value.length;
      const typed = event.inputType !== "insertFromPaste" && (event.data?.length ?? 0) < 8;
      onInput(this.#text, typed ? this.#start + selectionStart : undefined);
    };
    const insertLong = (event: Event, inserted: string | null | undefined) => {
      if (!inserted || inserted.length < 2 * partLength) return;
      event.preventDefault();
      const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
      const replacesAll = selectionStart === 0 && selectionEnd === value.length && value.length === this.#text.length;
      this.#show(
        replacesAll ? inserted : splice(value.slice(0, selectionStart) + inserted + value.slice(selectionEnd)),
        this.#start,
      );
      onInput(this.#text);
    };
    const turn = (start: number) => () => {
      this.#show(text, start);
      this.#host.requestUpdate();
    };
    const part = text.slice(this.#start, this.#end);
    return html`<textarea aria-label="Text to tag" placeholder="Type or paste some text" spellcheck="false" dir="auto"
        rows=${Math.min(5, Math.max(part.split("\n").length, Math.ceil(part.length / 110), 1))} .value=${live(part.replace(/\r\n?/g, "\n"))} @input=${onEdit}
        @paste=${(event: ClipboardEvent) => insertLong(event, event.clipboardData?.getData("text/plain"))}
        @beforeinput=${(event: InputEvent) => insertLong(event, event.data)}></textarea>
      ${
        part.length < text.length
          ? html`<div class="bar note">
            <span>All of the text is tagged. The box shows characters ${(this.#start + 1).toLocaleString("en")}–${this.#end.toLocaleString("en")} of ${text.length.toLocaleString("en")}.</span>
            <button ?disabled=${this.#start === 0} @click=${turn(breakNear(text, this.#start - partLength))}>Previous part</button>
            <button ?disabled=${this.#end === text.length} @click=${turn(this.#end)}>Next part</button>
            <button @click=${() => onInput("")}>Clear all</button>
          </div>`
          : nothing
      }`;
  }

  #show(text: string, start: number): void {
    this.#text = text;
    this.#start = start;
    this.#end = text.length - start < 2 * partLength ? text.length : breakNear(text, start + partLength);
  }
}

/** Returns the offset after the next space, or failing that one between whole characters. */
function breakNear(text: string, offset: number): number {
  if (offset <= 0) return 0;
  const space = text.slice(offset, offset + 200).search(/[ \n]/);
  return space >= 0 ? offset + space + 1 : offset + Number(/[\udc00-\udfff]/.test(text.charAt(offset)));
}
