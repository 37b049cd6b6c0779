/** Runs every contender in Node and in Chromium, and tabulates them. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { buildSync } from "esbuild";
import { files, listen } from "../build/static-server.js";
import { contenders } from "./contenders.js";
import { type Paragraph, tagF1 } from "./gold.js";
import type { Timings } from "./measure.js";

const folder = ".cache/bench";
const rounds = 3;

/** natural's tokenizers use Node's util, whose stand-in looks for this. */
const banner = { js: "var process = globalThis.process ?? { env: {} };" };

type Result = Timings & { memory: number };

function inNode(script: string): Result {
  const program = `import { readFileSync } from "node:fs";
    import { measure } from "./${folder}/measure.js";
    const paragraphs = JSON.parse(readFileSync("${folder}/paragraphs.json", "utf8"));
    const before = process.memoryUsage.rss();
    const timings = await measure(async () => (await import("./${folder}/${script}")).default(), paragraphs);
    gc();
    console.log(JSON.stringify({ ...timings, memory: process.memoryUsage.rss() - before }));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", program], {
      encoding: "utf8",
      maxBuffer: 1 << 26,
    }),
  );
}

async function inChromium(browser: Browser, url: string, script: string): Promise<Result> {
  const page = await browser.newPage();
  await page.goto(url);
  const result = await page.evaluate(`(async () => {
    const { measure } = await import("./measure.js");
    const paragraphs = await (await fetch("paragraphs.json")).json();
    const before = performance.memory.usedJSHeapSize;
    const timings = await measure(async () => (await import("./${script}")).default(), paragraphs);
    gc();
    return JSON.stringify({ ...timings, memory: performance.memory.usedJSHeapSize - before + (window.wasmMemory?.buffer.byteLength ?? 0) });
  })()`);
  await page.close();
  return JSON.parse(result as string);
}

/** Notes the memory of any WebAssembly instance, which the JS heap's size leaves out. */
const hostPage = `<!doctype html><script>
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) { const instance = new Instance(...args); window.wasmMemory = instance.exports.mem; return instance; },
  });</script>`;

export async function comparePeers(browser: Browser, paragraphs: Paragraph[]): Promise<[title: string, rows: string[][]][]> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.html`, hostPage);
  writeFileSync(`${folder}/paragraphs.json`, JSON.stringify(paragraphs.map(({ text }) => text)));
  buildSync({ entryPoints: ["web/bench/measure.ts"], format: "esm", outdir: folder });
  const sizes = [...contenders.values()].map(({ source, assets = [] }, n) => {
    const outfile = `${folder}/${n}.js`;
    buildSync({
      stdin: { contents: source, resolveDir: "web/bench" },
      bundle: true,
      minify: true,
      format: "esm",
      outfile,
      logLevel: "error",
      banner,
    });
    for (const asset of assets) cpSync(`dist/${asset}`, `${folder}/${asset}`);
    return assets.reduce((sum, asset) => sum + statSync(`dist/${asset}`).size, gzipSync(readFileSync(outfile)).length);
  });
  const server = await listen(files(folder));
  const tokens = paragraphs.reduce((sum, { words }) => sum + words.length, 0);
  const speed = (milliseconds: number) => (Math.round(tokens / milliseconds) * 1000).toLocaleString("en");
  const tables: [string, string[][]][] = [];
  const hosts = {
    [`Node ${process.versions.node}`]: inNode,
    [`Chromium ${browser.version()}`]: (script: string) => inChromium(browser, server.url, script),
  };
  for (const [title, run] of Object.entries(hosts)) {
    const results: Result[][] = sizes.map(() => []);
    // Taking turns shares out whatever else the machine is doing.
    for (let round = 0; round < rounds; round++) for (const [n, all] of results.entries()) all.push(await run(`${n}.js`));
    const rows = [...contenders].map(([name, { column }], n) => {
      const all = results[n] as Result[];
      const best = (figure: "firstTag" | "firstPass" | "warm" | "memory") => Math.min(...all.map((result) => result[figure]));
      const f1 = (100 * tagF1(paragraphs, column, all[0]?.output ?? [])).toFixed(1);
      const others = [
        `${best("firstTag").toFixed(0)} ms`,
        `${(best("memory") / 1e6).toFixed(0)} MB`,
        `${((sizes[n] as number) / 1e3).toFixed(0)} KB`,
      ];
      return [name, f1, speed(best("warm")), speed(best("firstPass")), ...others];
    });
    tables.push([
      title,
      [["Tagger", "Tag F1 %", "Warm tokens/s", "First pass tokens/s", "First tag", "Memory", "Gzipped"], ...rows],
    ]);
  }
  server.close();
  return tables;
}
