/** Bundles the scripts and writes the pages. */
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin, transformSync } from "esbuild";

const minifyCss = (path: string) =>
  transformSync(readFileSync(path, "utf8"), { loader: "css", minify: true, charset: "utf8" }).code;

/** A stylesheet is imported as text, for a shadow root. */
const cssAsText: Plugin = {
  name: "css-as-text",
  setup: (plugin) => plugin.onLoad({ filter: /\.css$/ }, ({ path }) => ({ contents: minifyCss(path), loader: "text" })),
};

/** Only the library runs in Node. Once minified, its import of Node's modules would make webpack warn. */
const withoutNode: Plugin = {
  name: "without-node",
  setup: (plugin) =>
    plugin.onLoad({ filter: /engine[\\/]node\.ts$/ }, () => ({
      contents: "export const inNode = false; export function readFileUpTo() {} export function gunzipUpTo() {}",
    })),
};

const common: BuildOptions = {
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  charset: "utf8",
  legalComments: "none",
  plugins: [cssAsText, withoutNode],
};

/** In minified code only a template has line breaks, and there the indentation is just bytes. */
async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles = [] } = await build({ ...common, ...options, write: false });
  const scripts = outputFiles.map(({ path, text }) => {
    const script = text.replace(/\n +/g, "\n");
    if (options.outdir) writeFileSync(path, script);
    return script;
  });
  return scripts.join("");
}

export async function buildScripts(): Promise<void> {
  // Not minified, to keep the comments that tell other bundlers what to leave alone.
  await build({ ...common, minify: false, plugins: [], entryPoints: ["web/tagtrellis.ts"], outdir: "dist" });
  await bundle({ entryPoints: ["web/engine/worker.ts"], format: "iife", outdir: "dist" });
  // Chunks lie beside the assets, which they find through import.meta.url.
  const entryPoints = { element: "web/element.ts", page: "web/app/page.ts", embed: "web/app/embed.ts" };
  await bundle({ entryPoints, splitting: true, inject: ["web/build/no-dom.ts"], outdir: "dist", chunkNames: "[name]-[hash]" });
}

export function buildPages(): void {
  cpSync("index.html", "dist/index.html");
  cpSync("web/app/embed.html", "dist/embed.html");
  writeFileSync("dist/page.css", minifyCss("web/app/page.css"));
}

/** offline.html holds every asset as a data: URL, and uses the lab's engine for everything. */
export async function buildOffline(): Promise<void> {
  const embedded: Plugin = {
    name: "embedded-assets",
    setup: (plugin) =>
      plugin.onLoad({ filter: /engine[\\/]locations\.ts$/ }, ({ path }) => ({
        loader: "ts",
        contents: readFileSync(path, "utf8")
          .replace("isOffline: boolean = false", "isOffline = true")
          .replace('new URL("./engine.wasm.gz", import.meta.url)', 'besideModule["lab.wasm.gz"]()')
          .replace(/"\.\/([^"]+)", import\.meta\.url/g, (_, name) => {
            const type = name.endsWith(".js") ? "text/javascript" : "application/octet-stream";
            return `"data:${type};base64,${readFileSync(`dist/${name}`, "base64")}"`;
          }),
      })),
  };
  const script = await bundle({ entryPoints: ["web/app/page.ts"], plugins: [cssAsText, withoutNode, embedded] });
  const page = readFileSync("index.html", "utf8")
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${minifyCss("web/app/page.css")}</style>`)
    .replace(/<script type="module"[^>]*>/, () => `<script type="module">${script.replaceAll("<!--", "\\x3c!--")}`)
    .replace("</html>", () => `<!--\n${readFileSync("dist/NOTICE.txt", "utf8").replaceAll("--", "–")}-->\n</html>`);
  writeFileSync("dist/offline.html", page);
}

/** Ships only the declarations that the two entry points reach. */
export function buildTypes(): void {
  execFileSync(
    process.execPath,
    [
      "node_modules/typescript/bin/tsc",
      "-p",
      "web",
      "--noEmit",
      "false",
      "--noCheck",
      "--declaration",
      "--emitDeclarationOnly",
      "--outDir",
      ".cache/types",
    ],
    { stdio: "inherit" },
  );
  for (const name of ["tagtrellis", "element", "engine/types", "element/types"]) {
    cpSync(`.cache/types/${name}.d.ts`, `dist/types/${name}.d.ts`);
  }
}
