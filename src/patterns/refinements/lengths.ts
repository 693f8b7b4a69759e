import type { Untyped } from '../../engine/build.js';
import type { Built } from '../../infer/pattern/built.js';
import { union } from '../logic.js';
import { refine } from '../when.js';
import { refinement } from './refinement.js';

type Sized = Built<{ anyOf: [StringConstructor, ArrayConstructor] }>;

/** Whether an array has `count` items, or a string `count` code points, or more. */
export function reaches(value: string | unknown[], count: number): boolean {
  // A code point is one or two units, so most strings need no counting.
  if (typeof value !== 'string' || value.length < count || value.length >= 2 * count) {
    return value.length >= count;
  }
  let points = 0;
  for (let at = 0; at < value.length; points++) {
    at += (value.codePointAt(at) as number) > 0xffff ? 2 : 1;
  }
  return points >= count;
}

function length(name: string, count: number): number {
  if (!Number.isInteger(count) || count < 0) {
    throw new TypeError(`${name}: the length must be a whole number, 0 or more`);
  }
  return count;
}

function sized(
  end: 'min' | 'max',
  count: number,
  accepts: (value: string | unknown[]) => boolean,
): Untyped {
  const [bound, side] = end === 'min' ? ['at least', 'more'] : ['at most', 'less'];
  const counted = (noun: string): string => `${bound} ${count} ${noun}${count === 1 ? '' : 's'}`;
  return refine(union([String, Array]), accepts, {
    expected: `a string or array of length ${length(`${end}Length`, count)} or ${side}`,
    expectedOf: {
      string: `a string of ${counted('character')}`,
      array: `an array of ${counted('item')}`,
    },
    keywords: { [`${end}Length`]: count, [`${end}Items`]: count },
    pure: true,
  });
}

/**
 * An array of at least `count` items, or a string of at least `count` code points.
 *
 * @example
 * ['', 'a', [], [0]].filter(minLength(1)); // => ['a', [0]]
 */
export const minLength = (count: number): Built<{ partial: Sized }> =>
  sized('min', count, (value) => reaches(value, count));

/**
 * An array of at most `count` items, or a string of at most `count` code points.
 *
 * @example
 * ['ab', '😀'].filter(maxLength(1)); // => ['😀']
 */
export const maxLength = (count: number): Built<{ partial: Sized }> =>
  sized('max', count, (value) => !reaches(value, count + 1));

/**
 * A string of `min` code points or more, up to `max`.
 *
 * @example
 * ['', 'ab', '😀😀', 'abc', ['a']].filter(text(1, 2)); // => ['ab', '😀😀']
 */
export function text(min: number, max = Infinity): Built<{ type: string }> {
  const isOpen = max === Infinity;
  if (length('text', min) > (isOpen ? max : length('text', max))) {
    throw new RangeError(`text: the minimum ${min} is above the maximum ${max}`);
  }
  const range = isOpen ? `at least ${min}` : min === max ? min : `${min} to ${max}`;
  return refinement(
    String,
    (value: string) => reaches(value, min) && !reaches(value, max + 1),
    `a string of ${range} character${(isOpen ? min : max) === 1 ? '' : 's'}`,
    { ...(min && { minLength: min }), ...(!isOpen && { maxLength: max }) },
  );
}
