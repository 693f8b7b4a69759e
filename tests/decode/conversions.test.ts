import * as cw from 'casewise';
import { _, allOf, anyOf, email, every, integer, lte, minLength, optional, text } from 'casewise';
import { decode, decoder, fromJson, fromText, transform, trimmed } from 'casewise/decode';
import { withDefault, withFallback } from 'casewise/decode';
import { toJsonSchema, withJsonSchema } from 'casewise/json-schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { decoded } from '../support/decoding.js';

const query = (source) => new URLSearchParams(source);
const http = {
  tries: withDefault(Number, 3),
  tls: withDefault({ on: withDefault(Boolean, true) }, {}),
};
const filled = { tries: 3, tls: { on: true } };

test.each([
  [transform({ name: String }, (user) => user), { name: 'Ada', isAdmin: true }, { name: 'Ada' }],
  [transform(fromText(integer), (age) => age + 1), '41', 42],
  [{ a: transform(withDefault(Number, 1), (n) => n * 2) }, {}, { a: 2 }],
  [transform(String, (list) => list.split(','), every(fromText(Number))), '1,2', [1, 2]],
  [fromText(transform({ n: Number }, ({ n }) => n + 1)), query('n=1'), 2],
  [trimmed(), ' a\n', 'a'],
  [fromText({ a: optional(trimmed(text(1))), b: trimmed() }), query('a=+&b=+'), { b: '' }],
  [{ a: withFallback(integer, 1), b: withFallback(integer, () => 2) }, { a: 'x' }, { a: 1, b: 2 }],
  [{ a: withFallback(optional(integer), 1) }, {}, {}],
  [{ a: withFallback({ id: Number }, { id: 0 }) }, { a: { id: 1, more: 2 } }, { a: { id: 1 } }],
  [
    fromText({ a: withFallback(integer, 1), b: withFallback(integer, 1) }),
    query('a=5&b=x'),
    { a: 5, b: 1 },
  ],
  [fromText({ a: withFallback({ b: integer }, { b: 0 }) }), query('a.b=5'), { a: { b: 5 } }],
  [fromText({ a: withFallback(cw.nullable(integer), 1) }), query('a='), { a: null }],
  [{ http: withDefault(http, {}) }, {}, { http: filled }],
  [
    { http: withFallback(cw.nullable(http), () => ({ tries: 1 })) },
    {},
    { http: { ...filled, tries: 1 } },
  ],
  [withDefault(every(http), [{}]), undefined, [filled]],
  [
    withDefault(anyOf({ kind: 'a', n: withDefault(Number, 1) }, { kind: 'b', ...http }), {
      kind: 'b',
    }),
    undefined,
    { kind: 'b', ...filled },
  ],
  [
    withDefault({ at: fromText(Date), ...http }, { at: new Date(0) }),
    undefined,
    { at: new Date(0), ...filled },
  ],
  [
    cw.record(
      transform(String, (key) => key.length),
      Number,
    ),
    { ab: 1 },
    { ab: 1 },
  ],
  [
    allOf(cw.mapOf(String, fromText(Number)), { size: 1 }),
    new Map([['a', '1']]),
    new Map([['a', 1]]),
  ],
  [allOf({ size: lte(1) }, cw.setOf(String)), new Set('a'), new Set('a')],
])('decodes (%#)', (pattern, value, expected) => {
  expect(decoded(pattern, value)).toStrictEqual(expected);
});

const small = { size: lte(9), type: optional(text(1)) };

test.each([
  allOf(File, { size: lte(9) }),
  allOf(
    { size: lte(9) },
    cw.when(File, () => true),
  ),
  allOf(cw.nullable(cw.instanceOf(Blob)), { size: fromText(Number) }),
  allOf(z.instanceof(File), { name: String }),
  allOf(
    cw.lazy(() => File),
    cw.withMessage({ size: lte(9) }, 'Too large'),
  ),
  fromText(allOf(small, File)),
])('beside a class, an object pattern only checks (%#)', (pattern) => {
  const file = new File(['x'], 'a.png', { type: 'image/png' });
  expect(decode(pattern, file)).toBe(file);
  expect(decoded(pattern, file)).toBeInstanceOf(File);
});

test('a default is filled in afresh, and what a function gives is not changed', () => {
  const given = Object.freeze({});
  const pattern = withDefault({ tags: withDefault(every(String), []) }, () => given);
  expect(decode(pattern, undefined).tags).not.toBe(decode(pattern, undefined).tags);
});

test('a chain of transforms runs each step once to decode', () => {
  let calls = 0;
  const chain = Array.from({ length: 30 }).reduce(
    (inner) => transform(inner, (n) => (calls++, n + 1)),
    Number,
  );
  expect([decode(chain, 0), calls]).toEqual([30, 30]);
});

test.each([
  [
    text(3),
    'ab',
    'expected a string of at least 3 characters, received a string that is too short',
  ],
  [
    cw.maxLength(1),
    'ab',
    'expected a string of at most 1 character, received a string that is too long',
  ],
  [
    allOf(every(Number), minLength(2)),
    [1],
    'expected an array of at least 2 items, received an array of 1 item',
  ],
  [
    { a: allOf(every(Number), minLength(2)) },
    {},
    'a: expected an array of at least 2 items, but it is missing',
  ],
  [fromText(every(Number)), ['1', ' '], '1: expected a number, received a blank item'],
  [transform(String, BigInt), 'x', 'expected a string, received one that could not be read'],
  [{ a: transform(String, BigInt) }, {}, 'a: expected a string, but it is missing'],
  [trimmed(email), 7, 'expected an email address, received a number'],
  [{ a: trimmed(cw.withMessage(email, 'Your email?')) }, {}, 'a: Your email?'],
  [
    fromJson(_),
    '{\r\n"a": 1,\r\n}',
    'expected a string of JSON, received text that breaks at line 3, column 1',
  ],
  [
    fromJson(_),
    '\uFEFF["a\tb"]',
    'expected a string of JSON, received text that breaks at line 1, column 4',
  ],
  [
    fromJson(_),
    '[[1], ',
    'expected a string of JSON, received text that ends too soon, at line 1, column 7',
  ],
  [fromJson(_), ' ', 'expected a string of JSON, received blank text'],
])('says what is wrong (%#)', (pattern, value, message) => {
  expect(decoded(pattern, value)).toEqual({ refused: [message] });
});

test('JSON breaks where a stray character was put', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(), (value, seed) => {
      const lines = JSON.stringify(value, null, 1).split('\n');
      const at = seed % lines.length;
      const broken = lines.map((line, index) => (index === at ? `${line}#` : line)).join('\n');
      expect(decoded(fromJson(_), broken).refused[0]).toContain(
        `line ${at + 1}, column ${lines[at].length + 1}`,
      );
    }),
  );
});

test('each has a JSON Schema for both sides', () => {
  const pattern = {
    a: trimmed(text(1)),
    b: withFallback(integer, 1),
    c: transform(String, Number, integer),
  };
  const { input, output } = withJsonSchema(decoder(pattern))['~standard'].jsonSchema;
  const [a, b] = [{ type: 'string', minLength: 1 }, { default: 1 }];
  const options = { target: 'draft-2020-12' };
  expect(input(options)).toEqual(toJsonSchema(pattern));
  expect(input(options)).toMatchObject({ required: ['a', 'c'] });
  expect(input(options).properties).toEqual({ a, b, c: { type: 'string' } });
  expect(output(options)).toMatchObject({ required: ['a', 'b', 'c'] });
  expect(output(options).properties).toEqual({
    a,
    b: { type: 'integer', ...b },
    c: { type: 'integer' },
  });
});
