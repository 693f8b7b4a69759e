import * as cw from 'casewise';
import { _, allOf, anyOf, bind, every, lazy, match, optional, rest, select, when } from 'casewise';
import { compile } from 'casewise/compile';
import {
  convert,
  decode,
  decoder,
  fromJson,
  fromText,
  tryDecode,
  withDefault,
} from 'casewise/decode';
import { fromJsonSchema } from 'casewise/json-schema';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { samples, values } from '../support/arbitraries.js';
import { decoded } from '../support/decoding.js';
import { captured } from '../support/paths.js';
import { settingsFor } from '../support/property.js';

const length = convert(String, (text) => text.length);
const one = withDefault(Number, 1);

test.each([
  ['listed keys', { a: Number, b: optional(String) }, { a: 1, admin: true }, { a: 1 }],
  ['a key that holds undefined', { a: optional(1) }, { a: undefined }, { a: undefined }],
  ['a spread', { a: one, ...rest(length) }, { b: 'xy' }, { a: 1, b: 2 }],
  ['a guard', cw.kind('a'), { kind: 'a', b: 1 }, { kind: 'a', b: 1 }],
  ['a guard beside an object', allOf(cw.has('a'), { b: 1 }), { a: 1, b: 1, c: 1 }, { a: 1, b: 1 }],
  ['Object', Object, { a: 1 }, { a: 1 }],
  ['items', [String, ...rest({ a: one }), length], ['s', {}, 'abc'], ['s', { a: 1 }, 3]],
  ['an absent item', [String, one, optional(Number)], ['s'], ['s', 1]],
  ['two spreads', [...rest(length), ...rest({ a: one })], ['ab', { b: 1 }], [2, { a: 1 }]],
  ['a record', cw.record(String, length), { a: 'xy' }, { a: 2 }],
  ['a Map', cw.mapOf(length, one), new Map([['xy', undefined]]), new Map([[2, 1]])],
  ['a Set', cw.setOf(length), new Set(['xy']), new Set([2])],
  ['the first alternative', anyOf({ a: 1 }, { a: 1, b: 2 }), { a: 1, b: 2 }, { a: 1 }],
  [
    'merged objects',
    allOf({ a: { x: String }, n: String }, { a: { y: one }, n: length }, Object),
    { a: { x: 'x', z: 0 }, n: 'abc', admin: true },
    { a: { x: 'x', y: 1 }, n: 3 },
  ],
  [
    'merged items',
    allOf(every({ a: 1 }), every({ b: 2 })),
    [{ a: 1, b: 2, c: 3 }],
    [{ a: 1, b: 2 }],
  ],
  ['the part that converts', allOf(cw.text(1), length, /a/), 'ab', 2],
  [
    'an object that is converted',
    allOf(
      { a: 1 },
      convert(_, () => ({ b: 2 })),
    ),
    { a: 1 },
    { b: 2 },
  ],
  [
    'wrappers',
    cw.withMessage(
      cw.schema(
        bind(
          'x',
          when({ a: one }, () => true),
        ),
      ),
      'm',
    ),
    {},
    { a: 1 },
  ],
  [
    'a foreign schema',
    { a: z.string().transform(Number), b: z.number().default(2) },
    { a: '1' },
    { a: 1, b: 2 },
  ],
  ['a JSON Schema', fromJsonSchema({ type: 'object', properties: { a: {} } }), { b: 1 }, { b: 1 }],
  ['JSON', fromJson({ a: one }), '\uFEFF{"b":0}', { a: 1 }],
  [
    'a conversion of a missing key',
    { a: convert(optional(String), (text) => !!text) },
    {},
    { a: false },
  ],
])('decodes %s', (_name, pattern, value, expected) => {
  const before = structuredClone(value);
  expect(decoded(pattern, value)).toStrictEqual(expected);
  expect(value).toEqual(before);
});

test('__proto__ and constructor are data', () => {
  const text = '{"__proto__":{"admin":true},"constructor":1}';
  const listed = Object.fromEntries([
    ['__proto__', { admin: Boolean }],
    ['constructor', Number],
  ]);
  for (const pattern of [
    listed,
    { ..._ },
    cw.record(String, _),
    allOf(listed, { ..._ }),
    fromText(listed),
  ]) {
    const result = decoded(pattern, JSON.parse(text));
    expect([JSON.stringify(result), result.admin]).toEqual([text, undefined]);
  }
});

test('a default is made or copied each time', () => {
  let count = 0;
  const pattern = { id: withDefault(Number, () => ++count), tags: withDefault(_, { list: [] }) };
  decode(pattern, {}).tags.list.push(1);
  expect(decode(pattern, {})).toEqual({ id: 2, tags: { list: [] } });
});

test('misuse is a TypeError', () => {
  const same = convert(String, (text) => text);
  expect(() => decode(allOf({ a: same }, { a: length }), { a: '' })).toThrow('two parts convert a');
  expect(() =>
    cw.matches(
      convert(_, async () => 1),
      1,
    ),
  ).toThrow(TypeError);
  expect(() => convert(_, 1)).toThrow(TypeError);
});

test('captures inside a conversion see its result, and one around it the original', () => {
  const pattern = bind('text', fromJson({ at: fromText(bind('at', Date)) }));
  const text = '{"at":"2024-01-31"}';
  expect(captured(pattern, text)).toEqual({ text, at: new Date('2024-01-31T00:00Z') });
  expect(match('7')([fromText(select(Number)), (n) => n + 1])).toBe(8);
});

test('the predicate of when sees what is decoded, if anything converts', () => {
  const range = when(
    { from: fromText(Number), to: withDefault(Number, 10) },
    ({ from, to }) => from < to,
  );
  expect(decoded(range, { from: '9' })).toEqual({ from: 9, to: 10 });
  expect(decoded(range, { from: '10' }).refused).toHaveLength(1);
  expect(
    decoded(
      when({ a: 1 }, ({ b }) => b),
      { a: 1, b: true },
    ),
  ).toEqual({ a: 1 });
});

test.each([
  [fromJson(_), '{SECRET'],
  [convert(String, BigInt), 'SECRET'],
  [fromText(URL), 'SECRET'],
  [fromText({ a: anyOf(Date, BigInt, Boolean) }), { a: 'SECRET' }],
  [optional(fromJson({ a: Number })), '{"a":"SECRET"}'],
])('rejected text is not shown (%#)', (pattern, value) => {
  const error = (() => {
    try {
      return decode(pattern, value);
    } catch (thrown) {
      return thrown;
    }
  })();
  expect(error).toBeInstanceOf(cw.ValidationError);
  const response = JSON.stringify(decoder(pattern)['~standard'].validate(value));
  expect(inspect(error, { depth: 9 }) + response).not.toContain('SECRET');
});

const nest = (levels, wrap, leaf = null) => Array.from({ length: levels }).reduce(wrap, leaf);

test('data is followed to the depth limit, and cyclic data gets the depth issue', () => {
  const list = lazy(() => cw.nullable({ n: Number, next: list }));
  const cyclic = { n: 1 };
  cyclic.next = cyclic;
  const chain = (levels) => nest(levels, (next) => ({ n: '1', next }));
  for (const each of [decoder(fromText(list)), compile(decoder(fromText(list)))]) {
    expect(tryDecode(each, chain(512)).value.next.n).toBe(1);
    for (const value of [chain(513), cyclic]) {
      expect(each['~standard'].validate(value).issues.at(-1).code).toBe('depth');
    }
  }
});

test('overlapping recursive alternatives, with predicates, convert each level a fixed number of times', () => {
  let calls = 0;
  const counted = convert(Number, (n) => (calls++, n));
  const option = (end) => when({ n: counted, next: tree, end }, () => true);
  const tree = lazy(() => anyOf(null, option(String), option(Number)));
  for (const run of [decode, cw.parse]) {
    const [few, many] = [30, 300].map((levels) => {
      calls = 0;
      run(
        fromText(tree),
        nest(levels, (next) => ({ n: 1, next, end: 1 })),
      );
      return calls / levels;
    });
    expect(many).toBeLessThan(few * 1.2);
  }
});

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return { error: String(error) };
  }
}

test('decode accepts exactly what parse does', () => {
  fc.assert(
    fc.property(samples(), fc.array(values(), { maxLength: 3 }), (sample, strays) => {
      for (const value of [...sample.values, ...strays]) {
        const result = outcome(() => tryDecode(sample.pattern, value));
        fc.pre(!result.error?.includes('two parts convert'));
        const expected = outcome(() => cw.validate(sample.pattern, value));
        expect([result.ok, result.error]).toEqual([expected.ok, expected.error]);
        const compiled = outcome(() =>
          compile(decoder(sample.pattern))['~standard'].validate(value),
        );
        const shown = ({ value, error }) => inspect([value, error], { depth: 20 });
        expect(shown(compiled)).toBe(shown(result));
      }
    }),
    settingsFor(1500),
  );
});

test('it agrees with zod on what both can say', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const { pair } = fc.letrec((tie) => ({
    pair: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        [String, z.string()],
        [Number, z.number()],
        [one, z.number().default(1)],
        [length, z.string().transform((text) => text.length)],
      ),
      tie('pair').map(([ours, theirs]) => [every(ours), z.array(theirs)]),
      tie('pair').map(([ours, theirs]) => [cw.nullable(ours), theirs.nullable()]),
      fc.dictionary(key, tie('pair')).map((fields) => {
        const side = (at) =>
          Object.fromEntries(Object.entries(fields).map(([name, both]) => [name, both[at]]));
        return [side(0), z.object(side(1))];
      }),
    ),
  }));
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('ab', 2, null),
      fc.array(tie('data'), { maxLength: 2 }),
      fc.dictionary(key, tie('data')),
    ),
  }));
  fc.assert(
    fc.property(
      pair,
      fc.array(data, { minLength: 20, maxLength: 20 }),
      ([ours, theirs], inputs) => {
        for (const input of inputs) {
          const [result, expected] = [tryDecode(ours, input), theirs.safeParse(input)];
          expect([result.ok, result.value]).toEqual([expected.success, expected.data]);
        }
      },
    ),
    settingsFor(500),
  );
});

test('compiling a decoder reads each level of its pattern a number of times that does not double', () => {
  const readsAt = (levels) => {
    let reads = 0;
    const innermost = {
      get n() {
        reads++;
        return Number;
      },
    };
    compile(decoder(Array.from({ length: levels }).reduce((inner) => ({ inner }), innermost)));
    return reads;
  };
  expect(readsAt(12)).toBeLessThanOrEqual(4 * readsAt(6));
});
