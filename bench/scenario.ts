/* eslint-disable @typescript-eslint/no-explicit-any -- every library has its own idea of an input */

export type Run = (input: any) => unknown;

export interface Scenario {
  readonly name: string;
  readonly inputs: () => unknown[];
  /** The right answer for an input. Every contender is held to it before it is timed. */
  readonly answer: Run;
  /** The contender that the others' times are divided by. */
  readonly baseline: string;
  /** Each sets itself up and returns the function to time. Ours are named `casewise …`. */
  readonly contenders: Record<string, () => Run>;
  /** The contenders that are also timed as the plug-in compiles them. */
  readonly compiled?: readonly string[];
}

/** The test for an object that a careful programmer would write. */
export const isRecord = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `count` values in a fixed pseudo-random order, as `JSON.parse` would hand them over. */
export function shuffled(
  count: number,
  make: (random: number, index: number) => unknown,
): unknown[] {
  let state = 2463534242;
  const values = Array.from({ length: count }, (_, index) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return make(state >>> 12, index);
  });
  return JSON.parse(JSON.stringify(values));
}
