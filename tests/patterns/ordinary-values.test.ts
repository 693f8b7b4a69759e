import { runInNewContext } from 'node:vm';
import { type as ark } from 'arktype';
import {
  _,
  allOf,
  anyOf,
  bind,
  integer,
  match,
  not,
  record,
  rest,
  schema,
  validate,
  validDate,
} from 'casewise';
import { fromJsonSchema } from 'casewise/json-schema';
import { expects, the } from 'casewise/rules';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { captured, table } from '../support/paths.js';

const note = z.string().optional();

table("a missing key under another library's schema", [
  ['zod', { note }, [{}, { note: 'a' }], [{ note: 1 }]],
  ['valibot', { note: v.optional(v.string(), 'none') }, [{}], [{ note: null }]],
  ['arktype', { note: ark('string | undefined') }, [{}], [{ note: 1 }]],
  ['one that needs it', { note: z.string() }, [{ note: '' }], [{}]],
  ['in helpers', { note: schema(bind('note', anyOf(1, note))) }, [{}], [{ note: 2 }]],
  ['beside a wildcard', { note: anyOf(z.string(), _) }, [{ note: undefined }], [{}]],
  ['beside a rest', { note, ...rest(Number) }, [{ n: 1 }], [{ n: '' }]],
  ['but not a missing item', [note], [[undefined]], [[]]],
]);

table('record', [
  ['process.env', record(String, String), [process.env], [Object.create({ a: '' })]],
  [
    'numeric keys',
    record(Number, _),
    [{ 7: 0, '-1.5': 0, '1e+21': 0 }],
    [{ x: 0 }, { '07': 0 }, { '': 0 }, { '-0': 0 }],
  ],
  ['refined ones', record(integer, _), [{ 7: 0 }], [{ 1.5: 0 }]],
  ['listed ones', record(anyOf(1, 'a'), _), [{ 1: 0, a: 0 }], [{ 2: 0 }]],
  ['a predicate for strings', record((key) => key.startsWith('a'), _), [{ a: 0 }], [{ 7: 0 }]],
  ['keys kept to strings', record(allOf(String, not(/\d/)), _), [{ a: 0 }], [{ 7: 0 }]],
]);

test('a numeric key is captured as a number, and has no issue of its own', () => {
  expect(captured(record(bind('keys', Number), _), { 7: 0 })).toEqual({ keys: [7] });
  expect(validate(record(Number, String), { 7: 0 }).issues).toMatchObject([
    { path: ['7'], message: 'expected a string, received a number' },
  ]);
});

table('validDate', [['a date', validDate, [new Date(0)], [new Date('soon'), 0, '2024-01-01']]]);

test.each([
  [validDate, new Date('soon'), 'expected a valid Date, received an invalid Date'],
  [
    Date,
    runInNewContext('new Date()'),
    'expected an instance of Date, received an instance of Date from another realm',
  ],
  [Map, new Set(), 'expected an instance of Map, received an instance of Set'],
])('the message says what is wrong with an instance (%#)', (pattern, value, message) =>
  expect(validate(pattern, value).issues[0].message).toBe(message),
);

test('an unmatched error keeps its text, and is the cause', () => {
  const error = new TypeError('disk is full');
  expect(() => match(error)([RangeError, () => 0])).toThrow(
    expect.objectContaining({
      message: 'No match found for TypeError: disk is full',
      cause: error,
    }),
  );
  expect(() => match(1)()).toThrow(expect.not.objectContaining({ cause: undefined }));
});

test('uniqueItems compares long items', () => {
  const unique = fromJsonSchema({ uniqueItems: true });
  const texts = ['a', 'b', 'c'].map((end) => 'x'.repeat(20_000) + end);
  const objects = texts.map((text) => ({ text }));
  expect(
    [texts, objects, [...texts, texts[1]], [...objects, { text: texts[0] }]].map(unique),
  ).toEqual([true, true, false, false]);
});

test('a rule does not coerce a deep array', () => {
  const deep = JSON.parse('['.repeat(5000) + ']'.repeat(5000));
  for (const rule of [{ gte: 18 }, { lte: 18 }, { eq: '' }, { matches: /^/ }]) {
    expect(the(deep).is(rule)).toBe(false);
  }
  expect([the(deep).is(['array', { lengthy: 0 }]), the([20]).is({ gte: 18 })]).toEqual([
    true,
    true,
  ]);
});

test.each([
  [5, [{ number: true }, { greaterThan: 0 }], []],
  ['5', { number: true, gt: 9 }, [{ number: true }, { gt: 9 }]],
  [null, { present: true, number: true }, [{ present: true }]],
  ['abc', 'lengthy', []],
  [-1, 'gt', ['gt']],
  ['-0x1f', 'hexadecimalString', []],
])('the(%j).is(%j)', (thing, spec, failed) => {
  expect(the(thing).is(spec)).toBe(!failed.length);
  expect(the.last.error).toEqual(failed);
});

test('a validator is a predicate or a regex', () =>
  expect(() => expects.verify({ code: '^a+$' }, { code: { validator: '^a+$' } })).toThrow(
    new TypeError('expects: a validator is a predicate or a regex, not a string'),
  ));
