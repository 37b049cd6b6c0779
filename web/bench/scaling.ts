/** How time and memory grow with the input, and how fast the limits are refused. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { files, listen } from "../build/static-server.js";
import type { Paragraph } from "./gold.js";
import { folder, runInNode, watchWasmMemory } from "./hosts.js";
import { megabytes, milliseconds, seconds, type Table } from "./table.js";

const input = `${folder}/input`;

/** Runs the command line with its data capped at 1 GB, and returns milliseconds. */
function timeCommand(args: string[], content: string | Buffer, refusal?: string): number {
  writeFileSync(input, content);
  const capped = 'ulimit -d 1000000 && exec bin/tagtrellis "$@"';
  const began = performance.now();
  const { stderr, status } = spawnSync("sh", ["-c", capped, "sh", ...args, input], {
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const asExpected = refusal ? stderr.includes(refusal) : status === 0;
  if (!asExpected) throw new Error(`tagtrellis ${args.join(" ")}: ${stderr}`);
  return performance.now() - began;
}

function growthInNode(megabyte: string): string[][] {
  writeFileSync(input, megabyte);
  const { memory, ratio } = runInNode<{ memory: number; ratio: number }>(`import { readFileSync } from "node:fs";
    import { load } from "./dist/tagtrellis.js";
    import { growth } from "./${folder}/measure.js";
    ${watchWasmMemory}
    const { tag } = await load();
    const text = readFileSync("${input}", "utf8");
    tag(text);
    const memory = wasmMemory.buffer.byteLength;
    console.log(JSON.stringify({ memory, ratio: growth(tag, text) }));`);
  return [
    ["WebAssembly memory after tagging 1 MB", megabytes(memory)],
    ["10 MB of text against 1 MB, in one call in Node", `${ratio.toFixed(1)} times the time`],
  ];
}

async function growthInChromium(browser: Browser, megabyte: string): Promise<string[]> {
  const server = await listen(files("."));
  const page = await browser.newPage();
  await page.goto(`${server.url}${folder}/`);
  const ratio = await page.evaluate<number>(`(async () => {
    const { load } = await import("/dist/tagtrellis.js");
    const { growth } = await import("./measure.js");
    const { tag } = await load();
    return growth(tag, ${JSON.stringify(megabyte)});
  })()`);
  await page.close();
  server.close();
  return ["The same in Chromium", `${ratio.toFixed(1)} times the time`];
}

function growthOnCommandLine(megabyte: string): string[] {
  const ten = timeCommand(["tag"], megabyte.repeat(10));
  const hundred = timeCommand(["tag"], megabyte.repeat(100));
  return ["100 MB of text on the command line", `${seconds(hundred)}, ${(hundred / ten).toFixed(1)} times 10 MB`];
}

function slowestRefusal(): string[] {
  const manyTags = Array.from({ length: 30_000 }, (_, n) => `a/A word${n}/T${n % 2500}\n`);
  const slowest = Math.max(
    timeCommand(["tag"], "owl ".repeat(100_001), "100,000 tokens"),
    timeCommand(["tag", "--preset=bigram", "--order=3"], "owl ".repeat(50_000), "512 MiB"),
    timeCommand(["info"], gzipSync(Buffer.alloc(500 << 20)), "64 MiB"),
    timeCommand(["train", "-o", `${input}.msgpack`], manyTags.join(""), "2000 tags"),
  );
  return ["Slowest refusal of a limit on the command line", milliseconds(slowest)];
}

export async function timeScaling(browser: Browser, train: Paragraph[]): Promise<Table> {
  const prose = train.map(({ text }) => `${text}\n\n`).join("");
  const megabyte = prose.slice(0, 1e6);
  const rows = [
    ...growthInNode(megabyte),
    await growthInChromium(browser, megabyte),
    growthOnCommandLine(megabyte),
    slowestRefusal(),
  ];
  return { title: "Growth and limits", head: ["What", "Result"], rows };
}
