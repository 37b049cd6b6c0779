/** The heatmaps that lie on the lattice's word columns: emissions, scores and posteriors. */
import type { TemplateResult } from "lit";
import type { Log } from "../engine/types.js";
import type { Place } from "./grid.js";
import { heatmap } from "./heatmap.js";
import { type Scale, scaleOver } from "./legend.js";
import { formatLog } from "./numbers.js";
import { at, relative, type Scene, wordGrid } from "./scene.js";

export type WordHeatmap = "emissions" | "scores" | "posteriors";

/** The logs of a heatmap, by word and then tag. */
export function logsOf(name: WordHeatmap, { e }: Pick<Scene, "e">): Log[][] {
  return name === "emissions" ? e.emissions : name === "scores" ? e.lattice : e.posteriors.map((column) => column.map(Math.log));
}

const labels = {
  emissions: "Emissions: P(word | tag)",
  scores: "Viterbi scores: the best path up to each cell",
  posteriors: "Confidence: P(tag | the whole sentence), by forward-backward",
};

export function wordHeatmap(name: WordHeatmap, scene: Scene): TemplateResult {
  const { e, rows, geometry, numbers } = scene;
  const logs = logsOf(name, scene);
  // Scores only shrink along a sentence, which would be all that their colours showed.
  const shades = name === "scores" ? logs.map(relative) : logs;
  const scale: Scale =
    name === "emissions"
      ? scaleOver(logs.flatMap((column) => rows.tags.map((tag) => column[tag] as Log)))
      : [name === "scores" ? -6 : -4, 0];
  const valueAt = ({ row, column }: Place) => at(logs, column, rows.tags[row]);
  const describe = (place: Place) => {
    const [word, tag] = [e.words[place.column], rows.names[place.row]];
    const label = {
      emissions: `P(${word} | ${tag})`,
      scores: `The best path to “${word}” as ${tag}`,
      posteriors: `P(“${word}” is ${tag} | sentence)`,
    }[name];
    return `${numbers === "log" ? "log of " : ""}${label} = ${formatLog(valueAt(place), numbers, 6)}`;
  };
  const shortlisted = e.settings.unknown === "features" || e.settings.unknown === "suffix";
  return heatmap({
    ...wordGrid(scene),
    ...{ name, label: labels[name], scale, numbers, describe, depends: [name, e, rows, geometry, numbers] },
    scaleTitle: name === "scores" ? "of the column’s best, log scale" : "log scale",
    zeroLabel: shortlisted ? "zero, or too unlikely to try" : "zero",
    shade: ({ row, column }) => at(shades, column, rows.tags[row]),
    text: (place) => formatLog(valueAt(place), numbers),
  });
}
