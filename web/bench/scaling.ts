/** How time and memory grow with the input, and how fast the limits are refused. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Paragraph } from "./gold.js";

const input = ".cache/bench/input";

/** Runs the command line with its data capped at 1 GB, and returns milliseconds. */
function timed(args: string[], content: string | Buffer, refusal?: string): number {
  writeFileSync(input, content);
  const start = performance.now();
  const { stderr, status } = spawnSync("sh", ["-c", 'ulimit -d 1000000 && exec bin/tagtrellis "$@"', "sh", ...args, input], {
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (refusal ? !stderr.includes(refusal) : status !== 0) throw new Error(`tagtrellis ${args.join(" ")}: ${stderr}`);
  return performance.now() - start;
}

function inNode(text: string): string[][] {
  writeFileSync(input, text);
  const program = `import { readFileSync } from "node:fs";
    let memory;
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, args) { const instance = new Instance(...args); memory = instance.exports.mem; return instance; },
    });
    const { tag } = await (await import("./dist/tagtrellis.js")).load();
    const time = (text) => Math.min(...[1, 2, 3].map(() => { const start = performance.now(); tag(text); return performance.now() - start; }));
    const text = readFileSync("${input}", "utf8");
    const one = time(text), size = memory.buffer.byteLength;
    console.log(JSON.stringify([size, time(text.repeat(10)) / one]));`;
  const [size, ratio] = JSON.parse(
    spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }).stdout,
  );
  return [
    ["WebAssembly memory after tagging 1 MB", `${(size / 1e6).toFixed(0)} MB`],
    ["10 MB of text against 1 MB, in one JavaScript call", `${ratio.toFixed(1)} times the time`],
  ];
}

export function timeScaling(train: Paragraph[]): string[][] {
  const megabyte = train
    .map(({ text }) => `${text}\n\n`)
    .join("")
    .slice(0, 1e6);
  const [ten, hundred] = [10, 100].map((copies) => timed(["tag"], megabyte.repeat(copies))) as [number, number];
  const refusals = [
    timed(["tag"], "owl ".repeat(100_001), "100,000 tokens"),
    timed(["tag", "--preset=bigram", "--order=3"], "owl ".repeat(50_000), "512 MiB"),
    timed(["info"], gzipSync(Buffer.alloc(500 << 20)), "64 MiB"),
    timed(
      ["train", "-o", `${input}.msgpack`],
      Array.from({ length: 30_000 }, (_, n) => `a/A word${n}/T${n % 2500}\n`).join(""),
      "2000 tags",
    ),
  ];
  return [
    ...inNode(megabyte),
    ["100 MB of text on the command line", `${(hundred / 1000).toFixed(1)} s, ${(hundred / ten).toFixed(1)} times 10 MB`],
    ["Slowest refusal of a limit on the command line", `${Math.max(...refusals).toFixed(0)} ms`],
  ];
}
