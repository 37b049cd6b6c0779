/** `make bench`: prints its tables, and writes them into docs/speed.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { readParagraphs } from "./gold.js";
import { timePage } from "./page.js";
import { comparePeers } from "./peers.js";
import { timeScaling } from "./scaling.js";

const treebanks = (split: string) =>
  readParagraphs(...["en_ewt-ud", "en_gum-open"].map((name) => `${process.argv[2]}/${name}-${split}.conllu.gz`));

const sections = [`Measured on ${cpus().length} cores of an ${cpus()[0]?.model}.`];

function report(title: string, [head = [], ...rows]: string[][]): void {
  sections.push(`### ${title}\n\n${[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
  console.log(`\n${sections.at(-1)}`);
}

const args = ["--disable-gpu", "--disable-quic", "--js-flags=--expose-gc", "--enable-precise-memory-info"];
const browser = await chromium.launch({ executablePath: process.env.BROWSER_PATH, args });
for (const [title, rows] of await comparePeers(browser, treebanks("dev"))) report(title, rows);
const train = treebanks("train");
report("The page", [["What", "Time"], ...(await timePage(browser, train))]);
await browser.close();
report("Growth and limits", [["What", "Result"], ...timeScaling(train)]);

const page = readFileSync("docs/speed.md", "utf8");
writeFileSync(
  "docs/speed.md",
  page.replace(/(?<=<!-- make bench -->\n).*(?=<!-- end -->)/s, () => `${sections.join("\n\n")}\n`),
);
