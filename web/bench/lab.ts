/** Times training in the Lab. */
import type { Page } from "@playwright/test";
import type { Paragraph, Word } from "./gold.js";
import { seconds } from "./table.js";

/** That many tokens of tagged text. Each copy after the first renames its rare words, so the vocabulary keeps growing. */
function corpusOf(words: Word[], tokens: number): Buffer {
  const uses = new Map<string, number>();
  for (const { text } of words) uses.set(text, (uses.get(text) ?? 0) + 1);
  const prefixes = ["", ..."abcdefghij"];
  const lines = Array.from({ length: tokens }, (_, n) => {
    const { text, xpos, endsSentence } = words[n % words.length] as Word;
    const copy = Math.floor(n / words.length);
    const isRare = (uses.get(text) as number) < 3;
    const line = `${isRare ? prefixes[copy] : ""}${text}\t${xpos}\n`;
    return endsSentence ? `${line}\n` : line;
  });
  return Buffer.from(lines.join(""));
}

async function trainingTime(page: Page, corpus: Buffer): Promise<string> {
  const name = String(corpus.length);
  await page.getByLabel("Corpus files").setInputFiles({ name: `${name}.txt`, mimeType: "text/plain", buffer: corpus });
  await page.locator(".read", { hasText: name }).waitFor({ timeout: 300_000 });
  const began = performance.now();
  await page.getByRole("button", { name: "Train", exact: true }).click();
  await page.locator(".trained", { hasText: name }).waitFor({ timeout: 600_000 });
  return seconds(performance.now() - began);
}

/** The page must be at the Lab. */
export async function timeTraining(page: Page, train: Paragraph[]): Promise<string[][]> {
  const words = train.flatMap((paragraph) => paragraph.words);
  await page.getByLabel("or hold out").selectOption("0");
  return [
    ["Training in the Lab on 200,000 tokens", await trainingTime(page, corpusOf(words, 200_000))],
    ["Training in the Lab on EWT and GUM", await trainingTime(page, corpusOf(words, words.length))],
    ["Training in the Lab on 2,000,000 tokens", await trainingTime(page, corpusOf(words, 2_000_000))],
  ];
}
