import { getOrCreate } from './get-or-create.js';
import { isPrimitive } from './inspect-value.js';
import type { Test } from './node.js';

export const DEPTH_LIMIT = 512;

/** An overflow this far into a recursion is put down to the data, not to a user's predicate. */
const DEEP = 32;

const TOO_DEEP = /* @__PURE__ */ Symbol.for('casewise.depth');

let depth = 0;

/**
 * For each recursive pattern, its verdicts on the objects that it has met. Without them, alternatives
 * that share a recursive part would each test it again, at every level. They last until the
 * outermost recursive pattern returns, so a value that is changed between calls is read afresh.
 */
let verdicts: Map<unknown, Map<unknown, boolean>> | undefined;

const tooDeep = (): RangeError =>
  Object.defineProperty(
    new RangeError(
      `The value is cyclic, or nested beyond the depth limit of ${DEPTH_LIMIT} levels`,
    ),
    TOO_DEEP,
    { value: true },
  );

export const isTooDeep = (error: unknown): boolean => error instanceof Error && TOO_DEEP in error;

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);

/** Runs `step` one level further into a recursive pattern. */
export function descend<Result>(step: (value: unknown) => Result, value: unknown): Result {
  // A primitive is no level of the data. It is still counted, to end a pattern that only loops.
  if (depth >= (isPrimitive(value) ? 2 * DEPTH_LIMIT : DEPTH_LIMIT)) throw tooDeep();
  depth++;
  try {
    return step(value);
  } catch (error) {
    // A pattern with very many layers in each level can use up the stack short of the limit.
    throw depth >= DEEP && isStackOverflow(error) ? tooDeep() : error;
  } finally {
    depth--;
    if (depth === 0) verdicts = undefined;
  }
}

/** `descend` for the test of a recursive `pattern`, which runs once for each object. */
export function testOnce(pattern: unknown, test: Test, value: unknown): boolean {
  if (depth === 0 || isPrimitive(value)) return descend(test, value);
  verdicts ??= new Map();
  const known = getOrCreate(verdicts, pattern, () => new Map<unknown, boolean>());
  let verdict = known.get(value);
  if (verdict === undefined) {
    verdict = descend(test, value);
    known.set(value, verdict);
  }
  return verdict;
}
