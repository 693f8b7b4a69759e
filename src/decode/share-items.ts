import { SPREAD, spreadOf, type Test } from '../engine/node.js';
import { direct, test } from '../engine/test.js';
import { layoutOf } from '../plan/array-layout.js';

/**
 * For each item of an array, the index of the pattern that takes it; then those of the optional patterns
 * that are left with no item. It is `undefined` if the items cannot be shared out.
 */
export type Share = (items: readonly unknown[]) => number[] | undefined;

/** Where the length does not settle it, the engine's search does, with each pattern as `loosen` makes it. */
export function sharing(
  patterns: readonly unknown[],
  loosen = (pattern: unknown): unknown => pattern,
): Share {
  const { min, max, head, spread, tail, ambiguous } = layoutOf(patterns);
  const repeated = (runs: readonly number[]): number[] =>
    runs.flatMap((length, index) => new Array<number>(length).fill(index));
  if (!ambiguous) {
    return ({ length }) => {
      if (length < min || length > max) return undefined;
      const middle = Math.max(0, length - head.length - tail.length);
      return repeated(
        patterns.map((_pattern, index) => (spread && index === head.length ? middle : 1)),
      );
    };
  }
  const loosened = patterns.map((pattern) => loosen(spreadOf(pattern)?.guard ?? pattern));
  return (items) => {
    const runs = patterns.map(() => 1);
    const counting = loosened.map((pattern, index) => {
      if (!spreadOf(patterns[index])) return pattern;
      // A spread that is tried again starts afresh.
      const collect = (take: Test): Test => {
        runs[index] = 0;
        return (item) => take(item) && (runs[index] = (runs[index] as number) + 1) > 0;
      };
      return { [SPREAD]: { test: direct(pattern), collect } };
    });
    return test(counting, items) ? repeated(runs) : undefined;
  };
}
