/** `make bench`: prints its tables, and writes them into docs/speed.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { weighDownload } from "./download.js";
import { type Paragraph, readParagraphs } from "./gold.js";
import { launchChromium } from "./hosts.js";
import { timePage } from "./page.js";
import { comparePeers } from "./peers.js";
import { timeScaling } from "./scaling.js";
import { markdown, type Table } from "./table.js";

function readTreebanks(split: string): Paragraph[] {
  const folder = process.argv[2];
  return ["en_ewt-ud", "en_gum-open"].flatMap((name) => readParagraphs(`${folder}/${name}-${split}.conllu.gz`));
}

const sections = [`Measured on ${cpus().length} cores of an ${cpus()[0]?.model}.`];

function report(table: Table): void {
  sections.push(markdown(table));
  console.log(`\n${markdown(table)}`);
}

const train = readTreebanks("train");
const browser = await launchChromium();
for (const table of await comparePeers(browser, readTreebanks("dev"))) report(table);
report(await weighDownload(browser));
report(await timePage(browser, train));
report(await timeScaling(browser, train));
await browser.close();

const figures = /(?<=<!-- make bench -->\n).*(?=<!-- end -->)/s;
const manual = readFileSync("docs/speed.md", "utf8");
const rewritten = manual.replace(figures, () => `${sections.join("\n\n")}\n`);
writeFileSync("docs/speed.md", rewritten);
