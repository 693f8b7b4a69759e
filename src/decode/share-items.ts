import { lastOf } from '../engine/captures.js';
import { spreadOf, type Log } from '../engine/node.js';
import { layoutOf } from '../plan/array-layout.js';
import { prepare } from '../plan/prepare.js';
import { bind } from '../patterns/bind.js';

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
  // No name of a user's starts with a null character.
  const nameOf = (index: number): string => `\0${index}`;
  const search = prepare(
    patterns.flatMap((pattern, index): unknown[] => {
      const run = spreadOf(pattern);
      return run ? [...bind(nameOf(index), loosen(run.guard) as never)] : [loosen(pattern)];
    }),
  );
  return (items) => {
    const log: Log = [];
    if (!search(items, log)) return undefined;
    const lengthOf = (pattern: unknown, index: number): number =>
      spreadOf(pattern) ? (lastOf(log, nameOf(index)) as unknown[]).length : 1;
    return repeated(patterns.map(lengthOf));
  };
}
