/** Gathers the licences of everything that dist/ holds a copy of. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

/** The development dependencies that are bundled. What they depend on comes along. */
const bundled = ["lit", "comlink", "@msgpack/msgpack", "@observablehq/plot"];

function licenceIn(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  return file ? readFileSync(`${folder}/${file}`, "utf8").trim() : "See its package for the licence.";
}

export function writeNotices(): void {
  const go = (...args: string[]) =>
    execFileSync("go", args, { encoding: "utf8", env: { ...process.env, GOOS: "js", GOARCH: "wasm" } }).trim();
  const sources = new Map([["tagtrellis", "."]]);
  const goRoot = go("env", "GOROOT");
  if (existsSync(`${goRoot}/LICENSE`)) sources.set("Go", goRoot);
  for (const line of go(
    "list",
    "-deps",
    "-f",
    "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}",
    "./wasm",
  ).split("\n")) {
    const [name, folder] = line.split("\t");
    if (name && folder) sources.set(name, folder);
  }
  const packages = new Set(bundled);
  for (const name of packages) {
    const { dependencies = {} } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
    for (const dependency of Object.keys(dependencies)) if (existsSync(`node_modules/${dependency}`)) packages.add(dependency);
    sources.set(name, `node_modules/${name}`);
  }
  const namesByLicence = new Map<string, string[]>();
  for (const [name, folder] of sources) {
    const licence = licenceIn(folder);
    namesByLicence.set(licence, [...(namesByLicence.get(licence) ?? []), name]);
  }
  const sections = [...namesByLicence].map(([licence, names]) => `# ${names.join(", ")}\n\n${licence}\n`);
  const card = readFileSync("model-data/README.md", "utf8");
  const dictionaries = ["WordNet", "SCOWL"].map(
    (name) => `# ${name}\n\n${readFileSync(`model-data/LICENSE-${name}.txt`, "utf8")}`,
  );
  writeFileSync("dist/NOTICE.txt", [card, ...dictionaries, ...sections].join("\n"));
}
