/** Times one tagger in a fresh process or page. */

export type Tag = (text: string) => { tokens: { text: string; tag: string }[] }[];

/** Each is a list of paragraphs. */
export interface Texts {
  /** The fresh text: its first tenth, and the rest. */
  tenth: string[];
  rest: string[];
  /** Text with known tags, to score. */
  scored: string[];
}

export type TaggedWord = [text: string, tag: string];

/** Times are in milliseconds. */
export interface Result {
  firstTag: number;
  tenth: number;
  whole: number;
  /** Growth in bytes, once the fresh text is tagged. */
  memory: number;
  /** The tokens of each scored paragraph. */
  output: TaggedWord[][];
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)] as number;
}

/** Tags each paragraph once, in a call of its own. */
function timePass(tag: Tag, paragraphs: string[]): number {
  const began = performance.now();
  for (const paragraph of paragraphs) tag(paragraph);
  return performance.now() - began;
}

/** How many times as long ten copies of a text take as one. The two take turns, after a call that warms the tagger. */
export function growth(tag: Tag, text: string): number {
  const tenCopies = text.repeat(10);
  tag(tenCopies);
  const ratios = Array.from({ length: 5 }, () => timePass(tag, [tenCopies]) / timePass(tag, [text]));
  return median(ratios);
}

export async function measure(start: () => Promise<Tag>, texts: Texts, bytesInUse: () => number): Promise<Result> {
  const bytesBefore = bytesInUse();
  const began = performance.now();
  const tag = await start();
  tag("Geese fly south.");
  const firstTag = performance.now() - began;
  const tenth = timePass(tag, texts.tenth);
  const whole = tenth + timePass(tag, texts.rest);
  const memory = bytesInUse() - bytesBefore;
  const output = texts.scored.map((paragraph) => {
    const tokens = tag(paragraph).flatMap((sentence) => sentence.tokens);
    return tokens.map((token): TaggedWord => [token.text, token.tag]);
  });
  return { firstTag, tenth, whole, memory, output };
}
