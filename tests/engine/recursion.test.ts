import {
  _,
  allOf,
  anyOf,
  every,
  lazy,
  match,
  matcher,
  matches,
  not,
  schema,
  some,
  validate,
} from 'casewise';
import { compile } from 'casewise/compile';
import { fromJsonSchema } from 'casewise/json-schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsFor } from '../support/property.js';

const LEVELS = 24;

const PATHS = {
  matches: (pattern) => (value) => matches(pattern, value),
  schema,
  compile,
  validate: (pattern) => (value) => validate(pattern, value).ok,
  match: (pattern) => (value) => match(value)([pattern, () => true], [_, () => false]),
  matcher: (pattern) => compile(matcher()([pattern, () => true], [_, () => false])),
};

/** A chain of objects that counts its reads, and gives up long before 2^depth of them. */
function chain(ops, leaf, limit) {
  const counter = { reads: 0 };
  const counted = (fields) =>
    new Proxy(fields, {
      get(target, key) {
        if (++counter.reads > limit) throw new Error('Too many reads');
        return target[key];
      },
    });
  const root = ops.reduce((left, op) => counted({ left, list: [left], op }), counted({ v: leaf }));
  return { root, counter };
}

/** Ways to reach the next level, and ways to tell alternatives apart only after that. */
const DESCENTS = [
  (self) => ({ left: self }),
  (self) => ({ list: every(self) }),
  (self) => ({ list: some(self) }),
  (self) => ({ list: [..._, self, ..._] }),
  (self) => allOf({ left: self }, { list: [self] }),
  (self) => ({ left: not(not(self)) }),
];
const MARKS = [
  (op) => anyOf(op, 'other'),
  (op) => new RegExp(op),
  (op) => (value) => value === op,
  (op) => not(not(op)),
];

test('the reads of generated recursive patterns stay within data × pattern', () => {
  const alternative = fc.tuple(fc.constantFrom(...DESCENTS), fc.constantFrom(...MARKS), fc.nat(1));
  fc.assert(
    fc.property(
      fc.array(alternative, { minLength: 2, maxLength: 4 }),
      fc.array(fc.nat(), { minLength: LEVELS, maxLength: LEVELS }),
      fc.constantFrom(1, 'wrong'),
      (alternatives, picks, leaf) => {
        const define = () =>
          anyOf(
            { v: Number },
            ...alternatives.map(([descend, mark, twin], index) =>
              allOf(descend(twins[twin]), { op: mark(`op${index}`) }),
            ),
          );
        const twins = [lazy(define), lazy(define)];
        const ops = picks.map((pick) => `op${pick % alternatives.length}`);
        const limit = LEVELS * alternatives.length * 20;
        for (const path of Object.values(PATHS)) {
          const { root, counter } = chain(ops, leaf, limit);
          expect(path(twins[0])(root)).toBe(leaf === 1);
          expect(counter.reads).toBeLessThan(limit);
        }
      },
    ),
    settingsFor(60),
  );
});

const step = (op) => ({
  properties: { left: { $ref: '#' }, op: { pattern: op } },
  required: ['op'],
});
const end = { required: ['v'], properties: { v: { type: 'number' } } };
const SCHEMAS = [
  { oneOf: [end, step('a'), step('b')] },
  { anyOf: [end, step('a'), step('b')] },
  { anyOf: [end, { if: step('a'), then: false, else: step('b') }] },
  { anyOf: [end, { allOf: [step('b'), { patternProperties: { '^left': { $ref: '#' } } }] }] },
];

test.each(SCHEMAS)('and so do those of a JSON Schema (%#)', (document) => {
  for (const path of Object.values(PATHS)) {
    for (const leaf of [1, 'wrong']) {
      const { root, counter } = chain(Array(LEVELS).fill('b'), leaf, LEVELS * 60);
      expect(path(fromJsonSchema(document))(root)).toBe(leaf === 1);
      expect(counter.reads).toBeLessThan(LEVELS * 60);
    }
  }
});

test('nested unions are explained in one walk', () => {
  let calls = 0;
  let nested = () => ++calls < 0;
  for (let level = 0; level < LEVELS; level++) nested = anyOf(null, allOf(Number, nested));
  expect(validate(nested, 1).ok).toBe(false);
  expect(calls).toBe(2);
});

test('a verdict lasts for one call', () => {
  const tree = lazy(() => ({ name: String, children: every(tree) }));
  const leaf = { name: 'a', children: [] };
  const root = { name: 'root', children: [leaf] };
  expect(tree(root)).toBe(true);
  leaf.name = 1;
  expect(tree(root)).toBe(false);
});

test('an object that is in two places is reported at both', () => {
  const tree = lazy(() => anyOf({ name: String }, { children: every(tree) }));
  const shared = { name: 1 };
  const pair = lazy(() => [tree, tree]);
  expect(validate(pair, [shared, shared]).issues.map(({ path }) => path)).toEqual([
    [0, 'name'],
    [1, 'name'],
  ]);
});

const sum = lazy(() =>
  anyOf(
    { v: Number },
    { left: sum, op: /a/ },
    allOf(Object, { left: allOf(Object, sum), op: /b/ }),
  ),
);

test.each([
  ['a pattern', sum],
  ...SCHEMAS.slice(0, 2).map((document) => ['a JSON Schema', fromJsonSchema(document)]),
])('%s that fails 500 levels down reports the real issue', (_name, pattern) => {
  const { root } = chain(Array(500).fill('b'), 'wrong', Infinity);
  expect(validate(pattern, root).issues).toMatchObject([
    { path: [...Array(500).fill('left'), 'v'], received: 'wrong' },
  ]);
});

const layers = (inner, count) =>
  count ? allOf(Object, anyOf(null, layers(inner, count - 1))) : inner;

test.each([
  ['around the items', (self) => ({ replies: every(lazy(self)) })],
  ['around the list', (self) => ({ replies: lazy(() => every(self())) })],
  ['around the whole', (self) => lazy(() => ({ replies: every(self()) }))],
  ['in two places', (self) => lazy(() => ({ replies: every(lazy(self)) }))],
  ['under many helpers', (self) => ({ replies: every(layers(lazy(self), 6)) })],
])('recursion follows 512 levels with the lazy %s', (_name, define) => {
  const comment = define(() => comment);
  const thread = (levels, last) =>
    Array.from({ length: levels - 1 }).reduce((inner) => ({ replies: [inner] }), { replies: last });
  for (const path of Object.values(PATHS)) {
    expect([path(comment)(thread(512, [])), path(comment)(thread(512, 0))]).toEqual([true, false]);
  }
  expect(validate(comment, thread(512, 0)).issues).toMatchObject([
    { received: 0, path: { length: 1023 } },
  ]);
  expect(() => matches(comment, thread(514, []))).toThrow(/depth limit/);
});
