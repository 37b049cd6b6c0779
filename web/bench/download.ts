/** Weighs what the page downloads before its first tag. */
import { statSync } from "node:fs";
import type { Browser } from "@playwright/test";
import { files, listen } from "../build/static-server.js";
import { ready } from "./page.js";
import { kilobytes, type Table } from "./table.js";

const parts = [
  { name: "The engine", path: /\.wasm\.gz$/ },
  { name: "The Penn model", path: /\.msgpack\.gz$/ },
  { name: "Scripts, HTML and styles, if the server does not compress them", path: /(?<!\.gz)$/ },
  { name: "In all", path: /./ },
];

export async function weighDownload(browser: Browser): Promise<Table> {
  const dist = files("dist");
  const asked: string[] = [];
  const server = await listen((path, response, request) => {
    asked.push(path === "/" ? "/index.html" : path);
    return dist(path, response, request);
  });
  const page = await browser.newPage();
  await page.goto(server.url);
  await ready(page);
  await page.close();
  server.close();
  const rows = parts.map((part) => {
    const paths = asked.filter((path) => part.path.test(path));
    const bytes = paths.reduce((sum, path) => sum + statSync(`dist${path}`).size, 0);
    return [part.name, kilobytes(bytes)];
  });
  return { title: "The page's first download", head: ["What", "Size"], rows };
}
