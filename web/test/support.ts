import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test as base, expect } from "@playwright/test";
import { files, listen } from "../build/static-server.js";

export { expect, files };

export const dist = files("dist");

export const test = base.extend({
  /** Starts a server on the loopback address, and returns its URL. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    const servers = [];
    await use(async (handler) => {
      servers.push(await listen(handler));
      return servers.at(-1).url;
    });
    for (const server of servers) server.close();
  },
  site: async ({ serve }, use) => use(await serve(dist)),
  /** In every test, an uncaught error or a request to anywhere but this machine is a failure. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    await use(page);
    expect(faults).toEqual([]);
  },
  /** Opens the page at a view, and waits for it to be drawn. */
  open: async ({ page, site }, use) =>
    use(async (view = {}) => {
      await page.goto("about:blank");
      await page.goto(`${site}#${new URLSearchParams(view)}`);
      if (!view.page) await settled(page);
    }),
});

export async function settled(scope, state = "ready") {
  await expect(scope.locator(`tag-trellis[state=${state}][aria-busy=false]`).first()).toBeVisible();
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export const tagsIn = (scope) => scope.locator(".tagged .token b");

export const cell = (scope, figure, name) => scope.locator(`[data-figure=${figure}] [data-cell="${name}"]`);

/** Reads a number as the page writes it: 0.25, or 1.6 × 10⁻¹⁹, perhaps after a × or =. */
export const numberIn = (text) =>
  Number(
    text
      .normalize("NFKC")
      .replace(/^\s*[×=] /, "")
      .replace(/ ?× ?10/, "e")
      .replaceAll("−", "-"),
  );

export function cli(args, input) {
  return execFileSync(resolve("bin/tagtrellis"), args, { input, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
}

export const explained = (...args) => JSON.parse(cli(["explain", "--json", ...args]));

/** Returns the path of a treebank, or skips the test aloud. */
export function treebank(name) {
  if (!process.env.CORPORA) console.warn(`Skipped: needs ${name}; run make corpora and set CORPORA.`);
  test.skip(!process.env.CORPORA, "needs CORPORA");
  return `${process.env.CORPORA}/${name}.conllu.gz`;
}

/** Skips the test aloud without a program, except in CI, which installs them all. */
export function needs(program, versionFlag = "--version") {
  const missing = spawnSync(program, [versionFlag]).status !== 0 && !process.env.CI;
  if (missing) console.warn(`Skipped: needs ${program}.`);
  test.skip(missing, `needs ${program}`);
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return download.path();
}

/** The code blocks of a Markdown file, as [language, text]. */
export function blocksOf(path) {
  return [...readFileSync(path, "utf8").matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, text]) => [language, text]);
}

/** The one code block of a file that holds the given text. */
export function snippet(path, holding) {
  const found = blocksOf(path).filter(([, text]) => text.includes(holding));
  expect(found, `blocks of ${path} with ${holding}`).toHaveLength(1);
  return found[0][1];
}
