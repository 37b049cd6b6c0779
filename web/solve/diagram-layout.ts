/** Places a state diagram: the nodes on a ring with START at the left, and an arrow between any two. */
export interface Point {
  x: number;
  y: number;
}

export const nodeRadius = 24;

export interface Ring {
  width: number;
  height: number;
  places: Map<string, Point>;
}

export function ringOf(states: string[], hasStop: boolean): Ring {
  const upper = Math.ceil(states.length / 2);
  const names = ["START", ...states.slice(0, upper), ...(hasStop ? ["STOP"] : []), ...states.slice(upper)];
  const isSmall = states.length <= 2;
  const width = isSmall ? 380 : 440;
  const height = isSmall ? 290 : 440;
  const place = (i: number): Point => {
    const angle = Math.PI + (2 * Math.PI * i) / names.length;
    return { x: 145 * Math.cos(angle), y: (height / 2 - 76) * Math.sin(angle) };
  };
  return { width, height, places: new Map(names.map((name, i) => [name, place(i)])) };
}

const angleOf = (from: Point, to: Point) => Math.atan2(to.y - from.y, to.x - from.x);

const moved = ({ x, y }: Point, angle: number, by: number): Point => ({
  x: x + by * Math.cos(angle),
  y: y + by * Math.sin(angle),
});

const spell = (...points: Point[]) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

export interface Arrow {
  line: string;
  head: string;
  label: Point;
}

const headLength = 9;
const widestBend = 24;

/** The head fills the gap between the line's end and the node. */
function headAt(end: Point, node: Point): string {
  const angle = angleOf(end, node);
  return spell(moved(end, angle, headLength), moved(end, angle + Math.PI / 2, 4.5), moved(end, angle - Math.PI / 2, 4.5));
}

/** A loop points away from the ring's centre. */
function loopAt(node: Point): Arrow {
  const outward = Math.atan2(node.y, node.x);
  const start = moved(node, outward - 0.5, nodeRadius);
  const end = moved(node, outward + 0.5, nodeRadius + headLength);
  const controls = [moved(node, outward - 0.5, 70), moved(node, outward + 0.5, 70)];
  return { line: `M${spell(start)} C${spell(...controls, end)}`, head: headAt(end, node), label: moved(node, outward, 65) };
}

/** An arrow that has an opposite bends to one side, so that the two stay apart. */
export function arrowBetween(from: Point, to: Point, bends: boolean): Arrow {
  if (from === to) return loopAt(from);
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const side = angleOf(from, to) - Math.PI / 2;
  const bend = bends ? widestBend : 0;
  const control = moved(middle, side, bend);
  // Opposite labels slide apart, each towards its own head.
  const label = moved(moved(middle, side, 0.55 * bend), angleOf(from, to), 0.4 * bend);
  const start = moved(from, angleOf(from, control), nodeRadius);
  const end = moved(to, angleOf(to, control), nodeRadius + headLength);
  return { line: `M${spell(start)} Q${spell(control, end)}`, head: headAt(end, to), label };
}

/** An arrow may graze a third node. Its label then steps aside, towards the centre. */
export function clearOf(nodes: Point[], label: Point): Point {
  const covers = nodes.some(({ x, y }) => Math.hypot(x - label.x, y - label.y) < nodeRadius + 12);
  return covers ? moved(label, angleOf(label, { x: 0, y: 0 }), 20) : label;
}
