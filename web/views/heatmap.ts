/** A matrix of logs on a log colour scale. Zero is left empty, so it cannot pass for small. */
import { html, svg, type TemplateResult } from "lit";
import type { Log } from "../engine/types.js";
import { boxOf, type Grid, grid, type Place, readout } from "./grid.js";
import { heat, heatClass, heatKey, legend, type Scale, shareOf } from "./legend.js";
import type { NumberMode } from "./numbers.js";

export interface Heatmap extends Omit<Grid, "draw"> {
  /** The log that colours a cell, and the text in it. */
  shade(place: Place): Log;
  text(place: Place): string;
  scale: Scale;
  scaleTitle: string;
  numbers: NumberMode;
  zeroLabel: string;
  hint?: string;
}

function drawColumn({ rows, geometry, scale, shade, text }: Heatmap, column: number) {
  let zeros = "";
  const cells = rows.flatMap((name, row) => {
    const log = shade({ row, column });
    const { left, top, width, x, y } = boxOf(geometry, { row, column });
    if (log === -Infinity) {
      zeros += `M${x - 3} ${y}h6`;
      return [];
    }
    const share = shareOf(scale, log);
    return svg`<g class=${heatClass(share)} data-cell="${column}=${name}">
      <rect x=${left + 1} y=${top + 1} width=${width - 2} height=${geometry.rowHeight - 2} rx="2" .style=${heat(share)} />
      <text x=${x} y=${y}>${text({ row, column })}</text>
    </g>`;
  });
  return svg`<path class="zero" d=${zeros} />${cells}`;
}

function background({ rows, geometry: { edges, top, rowHeight } }: Heatmap) {
  const [left = 0, right = 0] = [edges[0], edges.at(-1)];
  return svg`<rect class="band" x=${left} y=${top} width=${right - left} height=${rows.length * rowHeight} rx="3" />`;
}

export function heatmap(map: Heatmap): TemplateResult {
  return html`<figure data-figure=${map.name}>
    <figcaption>${map.label}</figcaption>
    ${grid({ ...map, draw: () => background(map), drawColumn: (column) => drawColumn(map, column) })}
    ${legend([
      heatKey(map.scale, map.numbers, map.scaleTitle),
      {
        width: 22,
        label: map.zeroLabel,
        mark: svg`<rect class="band" y="3" width="22" height="12" /><path class="zero" d="M8 9h6" />`,
      },
    ])}
    ${readout(map, map.hint)}
  </figure>`;
}
