/** `make screenshots`: retakes the README's pictures from dist/. */
import { chromium } from "@playwright/test";
import { files, listen } from "./static-server.js";

const sentence = "When the committee finally met on Tuesday, several members said that the budget would not cover the repairs.";

const pictures = {
  lattice: { height: 820, scheme: "light", view: { text: sentence, cell: "16=VB" } },
  stepping: { height: 642, scheme: "dark", view: { model: "janet", text: "Janet will back the bill", step: "10" } },
} as const;

const server = await listen(files("dist"));
const browser = await chromium.launch({ executablePath: process.env.BROWSER_PATH });
for (const [name, { height, scheme, view }] of Object.entries(pictures)) {
  const page = await browser.newPage({ viewport: { width: 1280, height }, colorScheme: scheme, deviceScaleFactor: 1.5 });
  await page.goto(`${server.url}#${new URLSearchParams(view)}`);
  await page.locator("tag-trellis[aria-busy=false] .arcs").waitFor();
  await page.locator("[data-figure=emissions] [data-cell]").first().waitFor();
  await page.screenshot({ path: `docs/images/${name}.png` });
}
await browser.close();
server.close();
