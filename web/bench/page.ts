/** Times the page in Chromium: starting, redrawing, pasting and training. */
import type { Browser, Page } from "@playwright/test";
import { files, listen } from "../build/static-server.js";
import type { Paragraph } from "./gold.js";
import { median } from "./measure.js";

const twenty = "The old keeper climbed the steps to the lamp room and began to polish the great lens once more .";
const twentyFive = twenty.replace(" .", " before the fog rolled in .");

const milliseconds = (time: number) => `${time.toFixed(0)} ms`;
const seconds = (time: number) => `${(time / 1000).toFixed(1)} s`;

async function ready(page: Page): Promise<void> {
  await page.locator("tag-trellis[state=ready][aria-busy=false]").waitFor();
}

/** The median time from an input event until the new figures have been laid out. */
async function redrawTime(page: Page, selector: string, values: string[]): Promise<number> {
  const times = await page.locator(selector).evaluate(async (input: HTMLInputElement, all) => {
    const element = document.querySelector("tag-trellis") as HTMLElement;
    const taken = [];
    for (const value of all) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      const start = performance.now();
      input.value = value;
      input.dispatchEvent(new InputEvent("input", { data: value.at(-1) }));
      await new Promise((resolve) => element.addEventListener("tagged", resolve, { once: true }));
      element.getBoundingClientRect();
      taken.push(performance.now() - start);
    }
    return taken;
  }, values);
  return median(times);
}

async function longestTaskOfPaste(page: Page, text: string): Promise<number> {
  await page.context().grantPermissions(["clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.getByLabel("Text to tag").press("Control+A");
  await page.evaluate(
    "window.tasks = [0]; new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' })",
  );
  await page.keyboard.press("Control+V");
  await page.waitForFunction("document.querySelector('tag-trellis').text.length > 1e5");
  await page.waitForTimeout(4000);
  await ready(page);
  return page.evaluate("Math.max(...tasks)");
}

/** That many tokens of tagged text. Each copy after the first renames its rare words, so the vocabulary keeps growing. */
function corpusOf(paragraphs: Paragraph[], tokens: number): Buffer {
  const words = paragraphs.flatMap((paragraph) => paragraph.words);
  const uses = new Map<string, number>();
  for (const { text } of words) uses.set(text, (uses.get(text) ?? 0) + 1);
  const lines = Array.from({ length: tokens }, (_, n) => {
    const { text, xpos, last } = words[n % words.length] as Paragraph["words"][number];
    const prefix = (uses.get(text) as number) < 3 ? " abcdefghij".charAt(n / words.length).trim() : "";
    return `${prefix}${text}\t${xpos}\n${last ? "\n" : ""}`;
  });
  return Buffer.from(lines.join(""));
}

async function trainingTime(page: Page, corpus: Buffer): Promise<number> {
  await page.getByLabel("Corpus files").setInputFiles({ name: `${corpus.length}.txt`, mimeType: "text/plain", buffer: corpus });
  await page.locator(".read", { hasText: `${corpus.length}.txt` }).waitFor({ timeout: 300_000 });
  const start = performance.now();
  await page.getByRole("button", { name: "Train", exact: true }).click();
  await page.locator(".trained", { hasText: String(corpus.length) }).waitFor({ timeout: 600_000 });
  return performance.now() - start;
}

export async function timePage(browser: Browser, train: Paragraph[]): Promise<string[][]> {
  const dist = files("dist");
  const server = await listen((path, response, request) =>
    dist(path, response.setHeader("cache-control", "max-age=3600"), request),
  );
  const page = await (await browser.newContext({ viewport: { width: 1440, height: 900 } })).newPage();
  await page.addInitScript("addEventListener('tagged', () => { window.firstTag ??= performance.now(); })");
  const open = async (view: Record<string, string>) => {
    await page.goto("about:blank");
    await page.goto(`${server.url}#${new URLSearchParams(view)}`);
    if (!view.page) await ready(page);
  };
  const rows: string[][] = [];

  const starts: number[] = [];
  for (let visit = 0; visit < 8; visit++) {
    await open({ text: "Geese fly south." });
    starts.push(await page.evaluate("firstTag"));
  }
  rows.push(["From cached assets to the first tag drawn", milliseconds(median(starts.slice(1)))]);

  await open({ text: twenty, preset: "bigram" });
  await page.getByRole("button", { name: "Settings" }).click();
  const alphas = Array.from({ length: 30 }, (_, n) => String((n - 29) / 10 + 1));
  rows.push([
    "Moving the α slider: 20 words, `bigram`",
    milliseconds(await redrawTime(page, '[aria-label="alpha slider"]', alphas)),
  ]);
  await open({ text: twentyFive });
  const typing = Array.from({ length: 30 }, (_, n) =>
    twentyFive.replace("fog", "abcdefghijklmnopqrstuvwxyzabcd".slice(n >> 1, n + 1)),
  );
  rows.push(["A keystroke: 25 words, `accurate`", milliseconds(await redrawTime(page, "tag-trellis textarea", typing))]);

  const prose = train
    .map(({ text }) => text)
    .join("\n\n")
    .split(" ")
    .slice(0, 100_000)
    .join(" ");
  for (const [name, text] of Object.entries({ "of prose": prose, "as one sentence": "the owl saw a vole ".repeat(20_000) })) {
    await open({});
    const longest = await longestTaskOfPaste(page, text);
    rows.push([
      `Longest block of the main thread on pasting 100,000 words ${name}`,
      longest ? milliseconds(longest) : "under 50 ms",
    ]);
  }

  await open({ page: "lab" });
  await page.getByLabel("or hold out").selectOption("0");
  const all = train.reduce((sum, { words }) => sum + words.length, 0);
  for (const [name, tokens] of Object.entries({ "200,000 tokens": 2e5, "EWT and GUM": all, "2,000,000 tokens": 2e6 })) {
    rows.push([`Training in the Lab on ${name}`, seconds(await trainingTime(page, corpusOf(train, tokens)))]);
  }
  server.close();
  return rows;
}
