import { nodeOf, spreadOf, type Node } from '../engine/node.js';

/** How an array pattern shares out the items of an array whose length is from `min` to `max`. */
export interface Layout {
  readonly min: number;
  readonly max: number;
  /** The patterns of the first items. Those from `min` on may be absent. */
  readonly head: readonly unknown[];
  /** The first spread, which takes the items between the head and the tail. */
  readonly spread: Node | undefined;
  /** The patterns that are sure to fall on the last items. */
  readonly tail: readonly unknown[];
  /** Set where the length alone does not settle the middle: only the engine's search can. */
  readonly ambiguous: boolean;
}

export function layoutOf(patterns: readonly unknown[]): Layout {
  const fixed = patterns.filter((pattern) => !spreadOf(pattern));
  let min = fixed.length;
  while (min > 0 && nodeOf(fixed[min - 1])?.optional) min--;
  const first = patterns.findIndex(spreadOf);
  if (first < 0) {
    return {
      min,
      max: fixed.length,
      head: patterns,
      spread: undefined,
      tail: [],
      ambiguous: false,
    };
  }
  let end = patterns.length;
  if (min === fixed.length) while (!spreadOf(patterns[end - 1])) end--;
  return {
    min,
    max: Infinity,
    head: patterns.slice(0, first),
    spread: spreadOf(patterns[first]),
    tail: patterns.slice(end),
    ambiguous: end > first + 1,
  };
}
