import { nodeOf, spreadOf, type Log } from './node.js';

type Run = (pattern: unknown, value: unknown, log?: Log) => boolean;

/**
 * Matches `items` from index `at` against `patterns` from index `from`.
 *
 * It recurses once for each spread, never for an item. Spreads grow from empty, so the indexes at
 * which one may end only ever rise: `tried` keeps the highest for each, and nothing at or below it
 * is worth a second try. That bounds the time by items × patterns.
 */
export const testItems = (
  run: Run,
  patterns: readonly unknown[],
  items: readonly unknown[],
  log?: Log,
  from = 0,
  at = 0,
  tried?: number[],
): boolean => {
  while (from < patterns.length) {
    const pattern = patterns[from++];
    const spread = spreadOf(pattern);
    if (spread) {
      const take = spread.collect?.(spread.test, log) ?? spread.test;
      const mark = log?.length as number;
      // The last spread ends where the patterns after it fit what is left, or later if some may be absent.
      const last = !patterns.slice(from).some(spreadOf);
      tried ??= [];
      while (at > (tried[from] ?? -1)) {
        tried[from] = at;
        if (!last || items.length - at <= patterns.length - from) {
          if (testItems(run, patterns, items, log, from, at, tried)) return true;
          if (last && !nodeOf(patterns.at(-1))?.optional) break;
          log?.splice(mark);
        }
        if (at === items.length || !take(items[at++])) break;
      }
      return false;
    }
    const matched =
      at < items.length
        ? run(pattern, items[at++], log)
        : nodeOf(pattern)?.optional && run(pattern, undefined, log);
    if (!matched) return false;
  }
  return at === items.length;
};
