import { getOrCreate } from './get-or-create.js';
import { isPrimitive, type Dictionary } from './inspect-value.js';
import type { Test } from './node.js';

export const DEPTH_LIMIT = 512;

/** The most recursive patterns that may be entered on the way down: eight for each level. */
export const MOST_STEPS = 4096;

/** An overflow this far into a recursion is put down to the data, not to a user's predicate. */
const DEEP = 32;

const TOO_DEEP = /* @__PURE__ */ Symbol.for('casewise.depth');

/** How far a recursion has gone. */
interface Position {
  /** The recursive patterns that have been entered. Several may stand on one level of the data. */
  readonly steps: number;
  readonly levels: number;
  readonly value: unknown;
}

const OUTSIDE: Position = { steps: 0, levels: 0, value: undefined };

let position = OUTSIDE;

export const isRecursing = (): boolean => position !== OUTSIDE;

/** A test that was under way when the call stack ran out. */
interface Interrupted {
  readonly from: Position;
  readonly run: () => boolean;
}

/** While a test can be resumed, those that an overflow has interrupted, innermost first. */
let interrupted: Interrupted[] | undefined;

/**
 * For each recursive pattern, its verdicts on the objects that it has met. Without them, alternatives
 * that share a recursive part would each test it again, at every level. They last until the
 * outermost recursive pattern returns, so a value that is changed between calls is read afresh.
 */
let verdicts: Map<unknown, Map<unknown, unknown>> | undefined;

/** What the recursion under way has found out under `key`. */
export function remembered(key: unknown): Map<unknown, unknown> {
  verdicts ??= new Map();
  return getOrCreate(verdicts, key, () => new Map());
}

/** Whether an error is about the depth of the data, and so must reach the recursion that is under way. */
export const concernsRecursion = (error: unknown): boolean =>
  isRecursing() && (isTooDeep(error) || isStackOverflow(error));

/** The error says whether it was the data that reached its limit, or the call stack. */
const tooDeep = (limited: 'data' | 'stack'): RangeError =>
  Object.defineProperty(
    new RangeError(
      `The value is cyclic, or nested beyond the depth limit of ${DEPTH_LIMIT} levels`,
    ),
    TOO_DEEP,
    { value: limited },
  );

export const isTooDeep = (error: unknown): boolean => error instanceof Error && TOO_DEEP in error;

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);

const ranOutOfStack = (error: unknown): boolean =>
  isStackOverflow(error) || (isTooDeep(error) && (error as Dictionary)[TOO_DEEP] === 'stack');

/** Runs `step` one level further into a recursive pattern. */
export function descend<Result>(step: (value: unknown) => Result, value: unknown): Result {
  const from = position;
  const steps = from.steps + 1;
  const levels = from.levels + (isPrimitive(value) || value === from.value ? 0 : 1);
  // Steps that go no deeper into the data are limited too, to end a pattern that only loops.
  if (levels > DEPTH_LIMIT || steps > MOST_STEPS) throw tooDeep('data');
  position = { steps, levels, value };
  try {
    return step(value);
  } catch (error) {
    throw steps >= DEEP && isStackOverflow(error) ? tooDeep('stack') : error;
  } finally {
    position = from;
    if (from === OUTSIDE) verdicts = undefined;
  }
}

/** `descend` for the test of a recursive `pattern`, which runs once for each object. */
export function testOnce(pattern: unknown, test: Test, value: unknown): boolean {
  if (position === OUTSIDE || isPrimitive(value)) return descend(resumable(test), value);
  const known = remembered(pattern) as Map<unknown, boolean>;
  let verdict = known.get(value);
  if (verdict === undefined) {
    try {
      verdict = descend(resumable(test), value);
    } catch (error) {
      interrupted?.push({ from: position, run: () => testOnce(pattern, test, value) });
      throw error;
    }
    known.set(value, verdict);
  }
  return verdict;
}

const resumable = (test: Test): Test =>
  interrupted ? test : (value): boolean => resuming({ from: position, run: () => test(value) });

/**
 * Runs a test for which the call stack may be too small. If it is, the part from halfway down is run
 * first, from here, and the second try finds its verdict remembered.
 */
function resuming(whole: Interrupted): boolean {
  const pending = [whole];
  try {
    for (;;) {
      const next = pending.at(-1) as Interrupted;
      const found: Interrupted[] = (interrupted = []);
      position = next.from;
      try {
        const verdict = next.run();
        if (next === whole) return verdict;
        pending.pop();
      } catch (error) {
        if (found.length < DEEP || !ranOutOfStack(error)) throw error;
        pending.push(found[found.length >> 1] as Interrupted);
      }
    }
  } finally {
    interrupted = undefined;
    position = whole.from;
  }
}
