/** Treebanks as paragraphs of raw text, and the F1 of a tagger's output on them. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import type { TaggedWord } from "./measure.js";

export interface Word {
  text: string;
  upos: string;
  xpos: string;
  endsSentence: boolean;
}

export interface Paragraph {
  text: string;
  words: Word[];
}

const textComment = "# text = ";

function wordsOf(lines: string[]): Word[] {
  const wordLines = lines.filter((line) => /^\d+\t/.test(line));
  return wordLines.map((line, index) => {
    const [, text = "", , upos = "", xpos = ""] = line.split("\t");
    return { text, upos, xpos, endsSentence: index === wordLines.length - 1 };
  });
}

/** Reads a gzipped CoNLL-U file. */
export function readParagraphs(path: string): Paragraph[] {
  const sentences = gunzipSync(readFileSync(path)).toString().trim().split("\n\n");
  const paragraphs: Paragraph[] = [];
  for (const sentence of sentences) {
    const lines = sentence.split("\n");
    const text = lines.find((line) => line.startsWith(textComment))?.slice(textComment.length) ?? "";
    const current = paragraphs.at(-1);
    if (!current || /^# new(par|doc)\b/m.test(sentence)) {
      paragraphs.push({ text, words: wordsOf(lines) });
    } else {
      current.text += ` ${text}`;
      current.words.push(...wordsOf(lines));
    }
  }
  return paragraphs;
}

const lost = "lost";

/** Finds each token in the text, since not every tagger gives offsets. */
function located(text: string, tokens: TaggedWord[]): string[] {
  const longestGap = 40;
  let end = 0;
  const visible = tokens.filter(([word]) => word.trim() !== "");
  return visible.map(([word, tag]) => {
    const start = text.indexOf(word, end);
    if (start < 0 || start > end + longestGap) return lost;
    end = start + word.length;
    return `${start} ${end} ${tag}`;
  });
}

/** A token is right if its span and its tag both are. */
export function tagF1(paragraphs: Paragraph[], column: "upos" | "xpos", output: TaggedWord[][]): number {
  let right = 0;
  let tokens = 0;
  for (const [index, { text, words }] of paragraphs.entries()) {
    const goldWords = words.map((word): TaggedWord => [word.text, word[column]]);
    const gold = located(text, goldWords);
    const predicted = located(text, output[index] ?? []);
    const wanted = new Set(gold);
    right += predicted.filter((token) => token !== lost && wanted.has(token)).length;
    tokens += gold.length + predicted.length;
  }
  return (2 * right) / tokens;
}
