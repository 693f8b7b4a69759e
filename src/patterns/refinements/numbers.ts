import type { Built } from '../../infer/pattern/built.js';
import { refinement } from './refinement.js';

function bound(name: string, limit: number): number {
  if (typeof limit !== 'number' || Number.isNaN(limit)) {
    throw new TypeError(`${name}: the bound must be a number`);
  }
  return limit;
}

/**
 * A whole number.
 *
 * @example
 * [1, 1.5, '2'].filter(integer); // => [1]
 */
export const integer: Built<{ type: number }> = /* @__PURE__ */ refinement(
  Number,
  (value: number) => Number.isInteger(value),
  'an integer',
  { type: 'integer' },
);

/**
 * A number other than `NaN` and the infinities.
 *
 * @example
 * [1.5, NaN, Infinity].filter(finite); // => [1.5]
 */
export const finite: Built<{ type: number }> = /* @__PURE__ */ refinement(
  Number,
  (value: number) => Number.isFinite(value),
  'a finite number',
  {},
  'finite',
);

/**
 * A TCP or UDP port: a whole number from 1 to 65535.
 *
 * @example
 * [0, 443, '80'].filter(port); // => [443]
 */
export const port: Built<{ type: number }> = /* @__PURE__ */ refinement(
  Number,
  (value: number) => Number.isInteger(value) && value >= 1 && value <= 65535,
  'a port from 1 to 65535',
  { type: 'integer', minimum: 1, maximum: 65535 },
);

/**
 * A number greater than `limit`.
 *
 * @example
 * [0, 1].filter(gt(0)); // => [1]
 */
export const gt = (limit: number): Built<{ type: number }> =>
  refinement(
    Number,
    (value: number) => value > limit,
    `a number greater than ${bound('gt', limit)}`,
    {
      exclusiveMinimum: limit,
    },
  );

/**
 * A number greater than or equal to `limit`.
 *
 * @example
 * [-1, 0].filter(gte(0)); // => [0]
 */
export const gte = (limit: number): Built<{ type: number }> =>
  refinement(
    Number,
    (value: number) => value >= limit,
    `a number of at least ${bound('gte', limit)}`,
    {
      minimum: limit,
    },
  );

/**
 * A number less than `limit`.
 *
 * @example
 * [-1, 0].filter(lt(0)); // => [-1]
 */
export const lt = (limit: number): Built<{ type: number }> =>
  refinement(Number, (value: number) => value < limit, `a number less than ${bound('lt', limit)}`, {
    exclusiveMaximum: limit,
  });

/**
 * A number less than or equal to `limit`.
 *
 * @example
 * [0, 1].filter(lte(0)); // => [0]
 */
export const lte = (limit: number): Built<{ type: number }> =>
  refinement(
    Number,
    (value: number) => value <= limit,
    `a number of at most ${bound('lte', limit)}`,
    {
      maximum: limit,
    },
  );

/**
 * A number from `min` to `max`, both included.
 *
 * @example
 * [199, 200, 299].filter(between(200, 299)); // => [200, 299]
 */
export function between(min: number, max: number): Built<{ type: number }> {
  if (bound('between', min) > bound('between', max)) {
    throw new RangeError(`between: the minimum ${min} is above the maximum ${max}`);
  }
  return refinement(
    Number,
    (value: number) => value >= min && value <= max,
    `a number from ${min} to ${max}`,
    { minimum: min, maximum: max },
  );
}
