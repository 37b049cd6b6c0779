/** Tables and figures as files that open alone. A visitor's words stay text in all of them. */

import { channelsOf } from "./colours.js";

export { toLatex } from "./latex.js";

/** A string is a label; a number is written as given. */
export type Cell = string | { number: string };

/** Closes up a word that was broken over lines, as the command line's outputs do. */
export function oneLine(word: string): string {
  return word.replace(/\s*[\r\n]\s*/g, "");
}

export function toCsv(rows: Cell[][]): string {
  const field = (cell: Cell) => {
    // A spreadsheet has no infinity, and would take -inf as a formula.
    if (typeof cell !== "string") return /inf|nan/i.test(cell.number) ? "" : cell.number;
    // A spreadsheet would run a label that begins like a formula.
    const text = /^[\s]*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(",")}\r\n`).join("");
}

const svgNamespace = "http://www.w3.org/2000/svg";

const shapeStyles = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray"];
const textStyles = ["fill", "font-size", "font-weight", "text-anchor", "text-decoration"];

/** Copies an SVG from the screen, with the styles that its classes gave it written in. */
function flattened(source: Element, x: number, y: number): Element {
  const copy = source.cloneNode(true) as Element;
  const copies = copy.querySelectorAll("rect, path, text");
  for (const [i, element] of source.querySelectorAll("rect, path, text").entries()) {
    const style = getComputedStyle(element);
    for (const name of element.localName === "text" ? textStyles : shapeStyles) {
      const value = style.getPropertyValue(name === "text-decoration" ? "text-decoration-line" : name);
      // Drawing programs know no colour space but RGB.
      copies[i]?.setAttribute(name, /^(ok|color|l[ac])/.test(value) ? `rgb(${channelsOf(value).slice(0, 3)})` : value);
    }
    copies[i]?.removeAttribute("style");
    // Centres the text where dominant-baseline is not supported, as in many drawing programs.
    if (element.localName === "text") copies[i]?.setAttribute("dy", "0.35em");
  }
  const texts = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) texts.currentNode.textContent = oneLine(texts.currentNode.textContent ?? "");
  for (const outline of copy.querySelectorAll(".lit, .cursor")) outline.remove();
  const group = document.createElementNS(svgNamespace, "g");
  group.setAttribute("transform", `translate(${x} ${y})`);
  group.append(...copy.childNodes);
  return group;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

/** Joins a figure's caption, row labels, cells and legend into one SVG. */
export function toSvg(figure: Element): Picture {
  const margin = 12;
  const size = (element: Element, name: string) => Number(element.getAttribute(name));
  const caption = figure.querySelector(".grid")?.getAttribute("aria-label") ?? "";
  const style = getComputedStyle(figure.querySelector(".grid svg") as Element);
  const pieces = [];
  let width = 2 * margin + 480;
  let y = margin + 22;
  for (const line of figure.querySelectorAll(".grid .line")) {
    let right = margin;
    for (const part of line.querySelectorAll("svg")) {
      pieces.push(flattened(part, right - (part.viewBox.baseVal?.x ?? 0), y));
      right += size(part, "width");
    }
    width = Math.max(width, right + margin);
    y += size(line.querySelector("svg") as Element, "height") + 6;
  }
  let x = margin;
  for (const key of figure.querySelectorAll(".legend svg")) {
    if (x > margin && x + size(key, "width") > width) [x, y] = [margin, y + 20];
    pieces.push(flattened(key, x, y));
    x += size(key, "width") + 14;
  }
  const height = y + 18 + margin;
  const make = (name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) => {
    const element = document.createElementNS(svgNamespace, name);
    for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, String(value));
    element.append(...children);
    return element;
  };
  const root = make(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": style.fontFamily },
    make("title", {}, caption),
    make("rect", { width, height, fill: style.backgroundColor }),
    make("text", { x: margin, y: margin + 10, fill: style.color, "font-size": 14, "font-weight": 600 }, caption),
    ...pieces,
  );
  const svg = new XMLSerializer()
    .serializeToString(root)
    .replace(/<!--.*?-->/g, "") // lit's markers
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd"); // XML cannot hold these
  return { svg, width, height };
}

export async function toPng({ svg, width, height }: Picture): Promise<Blob> {
  const scale = Math.min(2, 16000 / Math.max(width, height)); // a canvas can be only so large
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function download(name: string, content: BlobPart): void {
  // Excel reads a CSV file as UTF-8 only after a byte-order mark.
  const href = URL.createObjectURL(new Blob(name.endsWith(".csv") ? ["\ufeff", content] : [content]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
