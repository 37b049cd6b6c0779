/** The dev sets as paragraphs of raw text, and the F1 of a tagger's output on them. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

export interface Paragraph {
  text: string;
  words: { text: string; upos: string; xpos: string; last?: boolean }[];
}

export function readParagraphs(...paths: string[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const line of paths.flatMap((path) => gunzipSync(readFileSync(path)).toString().split("\n"))) {
    if (/^# new(par|doc)\b/.test(line) && paragraphs.at(-1)?.text !== "") paragraphs.push({ text: "", words: [] });
    const paragraph = paragraphs.at(-1) as Paragraph;
    const [id = "", text = "", , upos = "", xpos = ""] = line.split("\t");
    if (line.startsWith("# text = ")) paragraph.text += (paragraph.text && " ") + line.slice("# text = ".length);
    if (line === "" && paragraph.words.length > 0) Object.assign(paragraph.words.at(-1) as object, { last: true });
    if (/^\d+$/.test(id)) paragraph.words.push({ text, upos, xpos });
  }
  return paragraphs;
}

/** Finds each token in the text, since not every tagger gives offsets. */
function located(text: string, tokens: [string, string][]): string[] {
  let at = 0;
  return tokens
    .filter(([word]) => word.trim() !== "")
    .map(([word, tag]) => {
      const start = text.indexOf(word, at);
      if (start < 0 || start > at + 40) return "lost";
      at = start + word.length;
      return `${start} ${at} ${tag}`;
    });
}

/** A token is right if its span and its tag both are. */
export function tagF1(paragraphs: Paragraph[], column: "upos" | "xpos", output: [string, string][][]): number {
  let [right, tokens] = [0, 0];
  for (const [n, { text, words }] of paragraphs.entries()) {
    const gold = located(
      text,
      words.map((word) => [word.text, word[column]]),
    );
    const predicted = located(text, output[n] ?? []);
    const wanted = new Set(gold);
    right += predicted.filter((token) => token !== "lost" && wanted.has(token)).length;
    tokens += gold.length + predicted.length;
  }
  return (2 * right) / tokens;
}
