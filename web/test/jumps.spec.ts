/** The build rewrites Go's jumps and blanks its tracebacks. A program that strains them must print what it prints natively. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { withDirectJumps } from "../build/jumps/direct-jumps.js";
import { blankTracebacks } from "../build/no-tracebacks.js";
import { withOneSegment } from "../build/one-segment.js";

const program = "./web/test/testdata/jumps";
const run = (command, args, env = {}) => execFileSync(command, args, { encoding: "utf8", env: { ...process.env, ...env } });

test("goroutines, stack growth, the collector, gotos and panics survive the build's rewriting", () => {
  const path = test.info().outputPath("jumps.wasm");
  run("go", ["build", "-o", path, program], { GOOS: "js", GOARCH: "wasm" });
  const original = readFileSync(path);
  const rewritten = withDirectJumps(original);
  expect(rewritten.length).toBeLessThan(original.length);
  const blanked = withOneSegment(rewritten, blankTracebacks);
  expect(rewritten.includes("runtime/proc.go")).toBe(true);
  expect(blanked.includes("runtime/proc.go")).toBe(false);
  writeFileSync(path, blanked);

  const runner = `${run("go", ["env", "GOROOT"]).trim()}/lib/wasm/wasm_exec_node.js`;
  // The runner refuses a long environment.
  const printed = execFileSync(process.execPath, [runner, path], { encoding: "utf8", env: {} });
  expect(printed).toContain("nil pointer dereference");
  expect(printed).toBe(run("go", ["run", program]));
});
