import { nodeOf, spreadOf, type Log, type Node } from './node.js';

/** An array being matched against an array pattern. */
export interface Search {
  /** The engine's `test`, which calls this module and so cannot be imported by it. */
  readonly test: (pattern: unknown, value: unknown, log?: Log) => boolean;
  readonly patterns: readonly unknown[];
  readonly items: readonly unknown[];
  readonly log: Log | undefined;
  /**
   * For each spread, the highest index at which it has ended. Spreads grow from empty, so nothing at
   * or below that is worth a second try. This bounds the time by items × patterns.
   */
  readonly tried: number[];
}

/** Matches the items from index `at` against the patterns from index `from`. */
export function testItems(search: Search, from: number, at: number): boolean {
  const { test, patterns, items, log } = search;
  for (let index = from; index < patterns.length; index++) {
    const pattern = patterns[index];
    const spread = spreadOf(pattern);
    if (spread) return testSpread(search, spread, index + 1, at);
    const matched =
      at < items.length
        ? test(pattern, items[at++], log)
        : nodeOf(pattern)?.optional && test(pattern, undefined, log);
    if (!matched) return false;
  }
  return at === items.length;
}

/** Lets a spread take one item after another, until the patterns from `next` on match the others. */
function testSpread(search: Search, spread: Node, next: number, start: number): boolean {
  const { patterns, items, log, tried } = search;
  const take = spread.collect?.(spread.test, log) ?? spread.test;
  const logged = log?.length ?? 0;
  const isLast = !patterns.slice(next).some(spreadOf);
  // The last spread ends where the patterns after it fit what is left, or later if some may be absent.
  const earliestEnd = isLast ? items.length - (patterns.length - next) : 0;
  let at = start;
  while (at > (tried[next] ?? -1)) {
    tried[next] = at;
    if (at >= earliestEnd) {
      if (testItems(search, next, at)) return true;
      if (isLast && !nodeOf(patterns.at(-1))?.optional) return false;
      log?.splice(logged);
    }
    if (at === items.length || !take(items[at++])) return false;
  }
  return false;
}
