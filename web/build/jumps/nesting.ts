/** Orders a function's parts so that every jump goes forward, or back to the head of a loop around it. */
import type { Part } from "./parts.js";

export interface Loop {
  head: Part;
  parts: Set<Part>;
  /** What it holds, in order. The head comes first. */
  items: Item[];
}

export type Item = Part | Loop;

export const isLoop = (item: Item): item is Loop => "items" in item;
export const headOf = (item: Item): Part => (isLoop(item) ? item.head : item);

/** Nests what can be reached from the roots by the jumps that `follows` accepts. The last root comes first. */
export function nest(roots: Part[], follows: (part: Part) => boolean = () => true): Item[] {
  return components(roots, follows).map((component) => {
    const head = component[0] as Part;
    const repeats = component.length > 1 || (follows(head) && head.successors.includes(head));
    if (!repeats) return head;
    // Without the jumps back to its head, a loop falls apart into plain parts and inner loops.
    const parts = new Set(component);
    return { head, parts, items: nest([head], (part) => part !== head && parts.has(part)) };
  });
}

/**
 * Tarjan's strongly connected components: the groups of parts that can all reach each other.
 * Each begins with the part that was reached first, and comes before the groups that it leads to.
 */
function components(roots: Part[], follows: (part: Part) => boolean): Part[][] {
  const found: Part[][] = [];
  const waiting: Part[] = [];
  /** By part: the earliest place in `waiting` that it can reach, or Infinity once it has its group. */
  const earliest = new Map<Part, number>();

  function visit(part: Part): number {
    const known = earliest.get(part);
    if (known !== undefined) return known;
    const place = waiting.push(part) - 1;
    earliest.set(part, place);
    const reach = Math.min(place, ...part.successors.filter(follows).map(visit));
    earliest.set(part, reach);
    if (reach < place) return reach;
    const group = waiting.splice(place);
    for (const member of group) earliest.set(member, Infinity);
    found.push(group);
    return Infinity;
  }

  for (const root of roots) visit(root);
  return found.reverse();
}

export function reachableFrom(start: Part): Set<Part> {
  const reached = new Set([start]);
  // A set's iterator also visits what is added on the way.
  for (const part of reached) {
    for (const successor of part.successors) reached.add(successor);
  }
  return reached;
}
