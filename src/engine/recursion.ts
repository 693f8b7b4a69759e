import { isPrimitive } from './inspect-value.js';

export const DEPTH_LIMIT = 512;

/** An overflow this far into a recursion is put down to the data, not to a user's predicate. */
const DEEP = 32;

const TOO_DEEP = /* @__PURE__ */ Symbol.for('casewise.depth');

let depth = 0;

const tooDeep = (): RangeError =>
  Object.defineProperty(
    new RangeError(
      `The value is cyclic, or nested beyond the depth limit of ${DEPTH_LIMIT} levels`,
    ),
    TOO_DEEP,
    { value: true },
  );

export const isTooDeep = (error: unknown): boolean => error instanceof Error && TOO_DEEP in error;

const isStackOverflow = (error: unknown): boolean =>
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
  }
}
