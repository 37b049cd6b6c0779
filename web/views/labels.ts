/** Fits words into columns without measuring the page, so a figure is a function of its data. */

const graphemes = new Intl.Segmenter();

/** Shortens a label to about that many characters, never inside one. */
export function clip(text: string, most = 18): string {
  if (text.length <= most) return text;
  const parts: string[] = [];
  for (const { segment } of graphemes.segment(text)) if (parts.push(segment) > most) break;
  return parts.length > most ? `${parts.slice(0, most - 1).join("")}…` : text;
}

/** A generous estimate of a label's width in pixels. */
export function widthOf(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    ems += character >= "\u2e80" ? 1.25 : /[MWmw@%…—]/.test(character) ? 1 : /\p{Lu}/u.test(character) ? 0.76 : 0.64;
  }
  return Math.ceil(ems * fontSize);
}
