/** The benchmark's tables, and the units in them. */

export interface Table {
  title: string;
  head: string[];
  rows: string[][];
}

const whole = (value: number) => Math.round(value).toLocaleString("en");

export const milliseconds = (time: number) => `${whole(time)} ms`;
export const seconds = (time: number) => `${(time / 1000).toFixed(1)} s`;
export const kilobytes = (bytes: number) => `${whole(bytes / 1e3)} KB`;
export const megabytes = (bytes: number) => `${whole(bytes / 1e6)} MB`;

export function markdown({ title, head, rows }: Table): string {
  const rule = head.map(() => "---");
  const lines = [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return `### ${title}\n\n${lines.join("\n")}`;
}
