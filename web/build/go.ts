/** Runs the go command for WebAssembly, and returns what it prints. */
import { execFileSync } from "node:child_process";

export function go(...args: string[]): string {
  const env = { ...process.env, GOOS: "js", GOARCH: "wasm" };
  return execFileSync("go", args, { env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}
