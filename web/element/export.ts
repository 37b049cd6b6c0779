/** The Export dialog: each figure on show as a picture and a table, and the tagged text. */
import { html, nothing, type TemplateResult } from "lit";
import { client } from "../engine/client.js";
import type { Log } from "../engine/types.js";
import { plainLog } from "../views/numbers.js";
import { tableOf as valuesOf } from "../views/quantity.js";
import type { Scene } from "../views/scene.js";
import { labelsOf } from "../views/transitions.js";
import { logsOf, type WordHeatmap } from "../views/word-heatmaps.js";
import type { Context } from "./context.js";
import { capitalised } from "./controls.js";
import { copyField, dialog } from "./dialog.js";
import { type Cell, download, oneLine, toCsv, toLatex, toPng, toSvg } from "./files.js";
import { isPractice } from "./view.js";

/** A field shows no more than this; the download has everything. */
const longestShown = 20_000;

const outputs = { slash: "tagged.txt", pos: "tagged.pos", conllu: "tagged.conllu", json: "tagged.jsonl" };

/** What each element last exported as text, or why it could not. */
const results = new WeakMap<object, { name: string; text: string } | Error>();

function tableOf(name: string, scene: Scene, { session }: Context, digits: number): Cell[][] {
  const { explanation, rows, numbers } = scene;
  const cell = (log: Log | undefined) => ({
    number: plainLog(log as Log, numbers, digits)
      .replace("−", "-")
      .replace("∞", "inf"),
  });
  const table = session.transitions.value?.[name === "transitions" ? 0 : 1];
  if (table && name.startsWith("transitions")) {
    const labels = labelsOf(table);
    return [["", ...labels.columns], ...table.logs.map((logs, row) => [labels.rows[row] as string, ...logs.map(cell)])];
  }
  const logs = name === "lattice" ? valuesOf(explanation, scene.quantity) : logsOf(name as WordHeatmap, scene);
  // The compact lattice has no rows, so its table has every tag that some path reaches.
  const isCompact = name === "lattice" && scene.form === "compact";
  const tags = isCompact
    ? [...explanation.tags.keys()].filter((tag) => logs.some((column) => column[tag] !== -Infinity))
    : rows.tags;
  return [
    ["", ...explanation.words.map(oneLine)],
    ...tags.map((tag) => [explanation.tags[tag] as string, ...logs.map((column) => cell(column[tag]))]),
  ];
}

export function exportDialog(context: Context, scene: Scene | undefined, root: ParentNode, onClose: () => void): TemplateResult {
  const { session, view, redraw } = context;
  const offer = (label: string, name: string, make: () => string | Promise<string | Blob>) => {
    const onClick = async () => {
      try {
        const content = await make();
        download(name, content);
        if (typeof content === "string") results.set(session, { name, text: content });
      } catch (error) {
        results.set(session, error as Error);
      }
      redraw();
    };
    return html`<button aria-label="Download ${name}" @click=${onClick}>${label}</button>`;
  };
  const line = (label: string, buttons: unknown) => html`<div class="bar offer"><b>${label}</b>${buttons}</div>`;
  const figures = [...root.querySelectorAll<HTMLElement>("[data-figure]")].map((figure) => {
    const name = figure.dataset.figure as string;
    const pictures = [
      offer("SVG", `${name}.svg`, () => toSvg(figure).svg),
      offer("PNG", `${name}.png`, () => toPng(toSvg(figure))),
    ];
    const hasTable = scene && !(name === "lattice" && isPractice(view));
    const tables = hasTable
      ? [
          offer("CSV", `${name}.csv`, () => toCsv(tableOf(name, scene, context, 6))),
          offer("LaTeX", `${name}.tex`, () => toLatex(tableOf(name, scene, context, 3))),
        ]
      : [];
    return line(capitalised(name.replace("-", ", ")), [...pictures, ...tables]);
  });
  const { subject, analysis } = session.analysis.value ?? {};
  const texts =
    subject &&
    Object.entries(outputs).map(([output, name]) =>
      offer(output, name, async () => (await client.service()).format(subject, output)),
    );
  const tables = analysis?.info.tables;
  const modelFile =
    tables && offer("text", "model.txt", async () => `${new (await import("../views/table-draft.js")).Draft(tables)}\n`);
  const result = results.get(session);
  return dialog(
    "Export",
    html`${figures}${texts && !isPractice(view) ? line("Tagged text", texts) : nothing}${modelFile && line("The model", modelFile)}
      ${result instanceof Error ? html`<p class="message error" role="alert">${result.message}</p>` : nothing}
      ${result && "text" in result && result.text.length <= longestShown ? copyField(result.name, result.text, 5) : nothing}
      <p class="note">Figures are saved as they are drawn now. A text download also appears here, for copying.</p>`,
    () => {
      results.delete(session);
      onClose();
    },
  );
}
