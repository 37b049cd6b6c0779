/** `make results`: draws the charts of docs/results.md from the tables that docs/results.sh leaves in a folder. */
import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import type * as drawings from "./chart-drawings.js";

declare const charts: typeof drawings;

/** Reads a table as `tagtrellis experiment` prints it, with two spaces or more between cells. */
function readTrials(path: string): drawings.Trial[] {
  const lines = readFileSync(path, "utf8").trim().split("\n");
  const [heads = [], ...rows] = lines.map((line) => line.split(/ {2,}/));
  return rows.map((cells) => {
    const cell = (name: string) => cells[heads.indexOf(name)] ?? "";
    return {
      label: cell("label"),
      accuracy: Number.parseFloat(cell("accuracy")),
      tokens: Number(cell("tokens")),
      set: cell("set"),
    };
  });
}

const folder = process.argv[2];
const script = buildSync({ entryPoints: ["web/build/chart-drawings.ts"], bundle: true, globalName: "charts", write: false });

// Plot draws into a DOM, which Node lacks.
const browser = await chromium.launch({ executablePath: process.env.BROWSER_PATH });
const page = await browser.newPage();
await page.addScriptTag({ content: script.outputFiles[0]?.text });

const alphaTrials = readTrials(`${folder}/alpha`);
const alpha = await page.evaluate((trials) => charts.alphaSweep(trials), alphaTrials);
writeFileSync("docs/images/alpha.svg", alpha);

const curveTrials = readTrials(`${folder}/learning-curve`);
const curve = await page.evaluate((trials) => charts.learningCurve(trials), curveTrials);
writeFileSync("docs/images/learning-curve.svg", curve);

await browser.close();
