/** What a conversion, or a decoder, gives for a value that it refuses. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol.for('casewise.failed');

const DECODED: unique symbol = /* @__PURE__ */ Symbol.for('casewise.decoded');

/** Gives what a predicate is to see of a value that has matched `pattern`. */
type View = (pattern: unknown, value: unknown) => unknown;

/**
 * `when` must decode for its predicate, but must not bring the decoder into every bundle. So the
 * first pattern that converts leaves the decoder here, where each copy of the library finds it.
 */
const shared = globalThis as { [DECODED]?: View };

/** A copy's own decoder goes first, as only that shares what a recursion under way has found out. */
let own: View | undefined;

export const viewOf: View = (pattern, value) => {
  const view = own ?? shared[DECODED];
  return view ? view(pattern, value) : value;
};

export function provideView(value: View): void {
  own = value;
  if (!shared[DECODED]) Object.defineProperty(shared, DECODED, { value, configurable: true });
}
