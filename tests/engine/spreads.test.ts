import { _, anyOf, bind, every, match, matches, optional, type } from 'casewise';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answers, captured } from '../support/paths.js';
import { settingsFor } from '../support/property.js';

const settings = settingsFor(3000);

/** Tries every split, shortest spreads first, with no thought for speed. */
function oracle(parts, items) {
  if (!parts.length) return items.length ? undefined : {};
  const [{ form, allowed, name }, ...others] = parts;
  const fits = (item) => allowed.includes(item);
  if (form === 'spread') {
    for (let count = 0; count <= items.length; count++) {
      const after = items.slice(0, count).every(fits) && oracle(others, items.slice(count));
      if (after) return { [name]: items.slice(0, count), ...after };
    }
    return undefined;
  }
  if (items.length ? !fits(items[0]) : form !== 'optional') return undefined;
  const after = oracle(others, items.slice(1));
  return after && { [name]: items[0], ...after };
}

const part = fc.record({
  form: fc.constantFrom('one', 'spread', 'spread', 'optional'),
  allowed: fc.subarray([0, 1, 2], { minLength: 1 }),
});

test('spreads and their captures agree with naive backtracking', () => {
  let matched = 0;
  fc.assert(
    fc.property(
      fc.array(part, { maxLength: 6 }),
      fc.array(fc.nat(2), { maxLength: 8 }),
      (unnamed, items) => {
        const parts = unnamed.map((each, index) => ({ ...each, name: `n${index}` }));
        const pattern = parts.flatMap(({ form, allowed, name }) => {
          const item = bind(
            name,
            form === 'optional' ? optional(anyOf(...allowed)) : anyOf(...allowed),
          );
          return form === 'spread' ? [...item] : [item];
        });
        const expected = oracle(parts, items);
        expect(answers(pattern, items)).toEqual([expected !== undefined]);
        if (expected) expect(captured(pattern, items)).toStrictEqual(expected);
        if (expected) matched++;
      },
    ),
    settings,
  );
  expect(matched).toBeGreaterThan(settings.numRuns / 6);
});

test('a million items match without recursion', () => {
  const items = Array.from({ length: 1_000_000 }, (_item, index) => index);
  expect(answers(every(Number), items)).toEqual([true]);
  const { before, after } = match(items)([
    [...bind('before'), 999_998, ...bind('after')],
    (_items, captures) => captures,
  ]);
  expect([before.length, after]).toEqual([999_998, [999_999]]);
});

test('several spreads test each item once for each pattern at most', () => {
  let calls = 0;
  const counted = type(() => ++calls);
  const pattern = [...counted, counted, ...counted, counted, ...counted, ...counted, 'end', ..._];
  expect(matches(pattern, Array(5000).fill(0))).toBe(false);
  expect(calls).toBeLessThanOrEqual(5000 * pattern.length);
});

test('a pattern after the last spread sees only its own item', () => {
  const seen = [];
  const note = (label) => type((item) => seen.push(`${label}${item}`) && label === 'spread');
  matches([...note('spread'), note('last')], [1, 2, 3]);
  expect(seen).toEqual(['spread1', 'spread2', 'last3']);
});
