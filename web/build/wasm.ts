/** Builds the engines, copies the models, and wraps Go's glue. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { generate } from "./generate.js";

/** Inlining makes the download 90 KB larger, so only the packages that tag text get it. */
const inlined = ["counts", "cue", "decode", "guess", "hmm", "intern", "token"];

const go = (args: string[], env = {}) =>
  execFileSync("go", args, { env: { ...process.env, ...env }, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

/** The low memLevel gives short blocks, which suit data whose make-up keeps changing. */
const gzip = (bytes: Uint8Array) => gzipSync(bytes, { level: 9, memLevel: 6 });

function buildEngine(name: string, flags: string[]): string {
  const path = `.cache/${name}.wasm`;
  // The newer collector is larger, and gains nothing on one thread.
  go(["build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", ...flags, "-o", path, "./wasm"], {
    GOOS: "js",
    GOARCH: "wasm",
    GOEXPERIMENT: "nogreenteagc",
  });
  const bytes = readFileSync(path);
  writeFileSync(`dist/${name}.wasm.gz`, gzip(bytes));
  const [id] = WebAssembly.Module.customSections(new WebAssembly.Module(bytes), "go:buildid");
  return new TextDecoder().decode(id);
}

export function buildEngines(): void {
  const core = `${go(["list", "-m"])}/core`;
  const inlining = ["-gcflags=all=-l", `-gcflags=${core}=`, ...inlined.map((name) => `-gcflags=${core}/internal/${name}=`)];
  const buildIds = [buildEngine("engine", inlining), buildEngine("lab", ["-tags=lab"])];
  const glue = readFileSync(`${go(["env", "GOROOT"])}/lib/wasm/wasm_exec.js`, "utf8");
  generate(
    "go",
    `export const buildIds = ${JSON.stringify(buildIds)};
export function createGo(globalThis, setTimeout, clearTimeout) {
const fs = { writeSync: (fd, bytes) => globalThis.fs.writeSync(fd, bytes) };
${glue}
return new globalThis.Go();
}`,
  );
}

export function copyModels(): void {
  for (const name of readdirSync("model-data")) {
    if (name.endsWith(".msgpack")) writeFileSync(`dist/${name}.gz`, gzip(readFileSync(`model-data/${name}`)));
    if (name.endsWith(".txt")) writeFileSync(`dist/${name}`, readFileSync(`model-data/${name}`));
  }
}
