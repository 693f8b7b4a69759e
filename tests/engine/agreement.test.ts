import {
  allOf,
  anyOf,
  bind,
  is,
  match,
  matcher,
  matches,
  not,
  schema,
  type,
  validate,
} from 'casewise';
import { compile } from 'casewise/compile';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { samples, values } from '../support/arbitraries.js';
import { settingsFor } from '../support/property.js';

const settings = settingsFor(1500);
const strays = fc.array(values(), { maxLength: 3 });

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

test('match, matcher and compile agree on the case, the captures and what is thrown', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(samples(), fc.nat(11)), { minLength: 1, maxLength: 7 }),
      strays,
      (entries, others) => {
        const cases = entries.map(([{ pattern }, roll], index) => {
          // Entries, because a capture named `__proto__` would confuse the comparison.
          const handler = (_value, captures) => [index, new Map(Object.entries(captures))];
          // Most cases get a tag, so that the matcher has something to index.
          const tagged = [
            ...[0, 1, 2, 0, 1, 2].map((tag) => ({ tag, body: pattern })),
            ...[6, 7].map((tag) => ({ body: pattern, meta: { tag } })),
            allOf({ body: pattern }, { tag: 1 }),
            allOf({ tag: anyOf(0, 1) }, { tag: 1, body: pattern }),
            anyOf({ tag: 0 }, bind('x', { tag: 2, body: pattern })),
            pattern,
          ][roll];
          return roll === 5 ? is(tagged, (_value, { x }) => x !== 1, handler) : [tagged, handler];
        });
        const prepared = matcher()(...cases);
        const compiled = compile(prepared);
        const bodies = [...entries.flatMap(([{ values }]) => values.slice(0, 4)), ...others];
        for (const value of bodies.flatMap((body, n) => [
          body,
          { tag: n % 3, body, meta: { tag: 6 + (n % 2) } },
        ])) {
          const expected = outcome(() => match(value)(...cases));
          expect(outcome(() => prepared(value))).toEqual(expected);
          expect(outcome(() => compiled(value))).toEqual(expected);
        }
      },
    ),
    settings,
  );
});

test('guards, schema, compile and validate agree, and p and not(p) split every value', () => {
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(samples(), strays, ({ pattern, values }, others) => {
      const [prepared, compiled] = [schema(pattern), compile(type(pattern))];
      for (const value of [...values, ...others]) {
        const expected = outcome(() => matches(pattern, value));
        const paths = [
          () => prepared(value),
          () => compiled(value),
          () => validate(pattern, value).ok,
          () => !not(pattern)(value),
        ];
        expect(paths.map(outcome)).toEqual(paths.map(() => expected));
        if (expected in seen) seen[expected]++;
      }
    }),
    settings,
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(settings.numRuns);
});

/** Where a key leads. In a Map it can name an entry or, for an object pattern, a property. */
function childrenOf(value, key) {
  if (Object(value) !== value) return [];
  if (value instanceof Set && typeof key === 'number') return [[...value][key]];
  const fromRoot = !Object.hasOwn(value, key) && (key === '__proto__' || value[key] === {}[key]);
  return [
    fromRoot ? undefined : value[key],
    ...(value instanceof Map && value.has(key) ? [value.get(key)] : []),
  ];
}

test("each issue's path leads to what it received", () => {
  fc.assert(
    // Inside a conversion, what is received is the converted value.
    fc.property(samples(false, false), strays, ({ pattern, values }, others) => {
      for (const value of [...values, ...others]) {
        const { issues } = outcome(() => validate(pattern, value));
        expect(issues?.length).not.toBe(0);
        for (const { path, received, message } of issues ?? []) {
          const ends = path.reduce(
            (all, key) => all.flatMap((each) => childrenOf(each, key)),
            [value],
          );
          expect(ends.includes(received), `${path.map(String)}: ${message}`).toBe(true);
          expect(message).toMatch(/^(expected .+, (received|but it is missing)|unexpected key).*$/);
        }
      }
    }),
    settings,
  );
});
