/** Times one tagger in a fresh process or page. */

export type Tag = (text: string) => { tokens: { text: string; tag: string }[] }[];

export interface Timings {
  firstTag: number;
  firstPass: number;
  warm: number;
  /** For each paragraph, its tokens as [text, tag]. */
  output: [string, string][][];
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

/** All times are in milliseconds. A pass tags every paragraph, one call each. */
export async function measure(start: () => Promise<Tag>, paragraphs: string[]): Promise<Timings> {
  const began = performance.now();
  const tag = await start();
  tag("Geese fly south.");
  const firstTag = performance.now() - began;
  const pass = () => {
    const from = performance.now();
    for (const paragraph of paragraphs) tag(paragraph);
    return performance.now() - from;
  };
  const firstPass = pass();
  const passes: number[] = [];
  for (const until = performance.now() + 1500; passes.length < 2 || performance.now() < until; ) passes.push(pass());
  const output = paragraphs.map((text) =>
    tag(text).flatMap(({ tokens }) => tokens.map(({ text, tag }): [string, string] => [text, tag])),
  );
  return { firstTag, firstPass, warm: median(passes.slice(passes.length >> 1)), output };
}
