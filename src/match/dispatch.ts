import type { Handler } from './case.js';

/** Shared by all the handlers whose patterns capture nothing. */
export const NO_CAPTURES: object = /* @__PURE__ */ Object.freeze({});

type Eight<Item> = [Item, Item, Item, Item, Item, Item, Item, Item];

/**
 * Makes the function that hands a value to the branch for its tag. A few tags are compared in turn,
 * each with a call of its own: the processor predicts those far better than one call in a loop.
 */
export function dispatcher(
  branches: ReadonlyMap<unknown, Handler>,
  otherwise: Handler,
): (tag: unknown, value: unknown) => unknown {
  if (branches.size > 8 || branches.has(NaN)) {
    return (tag, value) => (branches.get(tag) ?? otherwise)(value, NO_CAPTURES);
  }
  // Spare places repeat earlier tags, and so are never reached.
  const listed = [...branches.keys()];
  const tags = Array.from({ length: 8 }, (_item, at) => listed[at % listed.length]);
  const [t0, t1, t2, t3, t4, t5, t6, t7] = tags;
  const [b0, b1, b2, b3, b4, b5, b6, b7] = tags.map((tag) => branches.get(tag)) as Eight<Handler>;
  return (tag, value) => {
    if (tag === t0) return b0(value, NO_CAPTURES);
    if (tag === t1) return b1(value, NO_CAPTURES);
    if (tag === t2) return b2(value, NO_CAPTURES);
    if (tag === t3) return b3(value, NO_CAPTURES);
    if (tag === t4) return b4(value, NO_CAPTURES);
    if (tag === t5) return b5(value, NO_CAPTURES);
    if (tag === t6) return b6(value, NO_CAPTURES);
    if (tag === t7) return b7(value, NO_CAPTURES);
    return otherwise(value, NO_CAPTURES);
  };
}
