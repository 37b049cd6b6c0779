import { mkdirSync, writeFileSync } from "node:fs";

/** Writes the module that the source imports as `#generated/<name>`; see web/generated.d.ts. */
export function generate(name: string, source: string): void {
  mkdirSync(".cache/generated", { recursive: true });
  writeFileSync(`.cache/generated/${name}.js`, source);
}
