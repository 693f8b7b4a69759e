import * as cw from 'casewise';
import {
  _,
  allOf,
  anyOf,
  every,
  optional,
  schema,
  text,
  validate,
  when,
  withMessage,
} from 'casewise';
import { compile } from 'casewise/compile';
import { contract } from 'casewise/contract';
import { convert, fromText } from 'casewise/decode';
import { fromJsonSchema } from 'casewise/json-schema';
import { expect, test } from 'vitest';
import { table } from '../support/paths.js';

const messages = (pattern, value, options) =>
  validate(pattern, value, options).issues.map(({ message }) => message);

test.each([
  [String, 1, 'type'],
  [cw.email, 1, 'type'],
  [Date, 1, 'type'],
  [anyOf('a', 'b'), 'c', 'choice'],
  [anyOf({ t: 1 }, { t: 2 }), { t: 3 }, 'choice'],
  [{ a: String }, {}, 'missing'],
  [cw.exact({}), { a: 1 }, 'unexpected'],
  [cw.record(/a/, _), { b: 1 }, 'key'],
  [cw.between(1, 5), 0, 'min', 1],
  [cw.port, 70_000, 'max', 65_535],
  [cw.gt(0), 0, 'above', 0],
  [cw.lt(0), 0, 'below', 0],
  [cw.port, 1.5, 'integer'],
  [cw.finite, NaN, 'finite'],
  [text(2, 3), '😀', 'short', 2],
  [text(2, 3), 'abcd', 'long', 3],
  [cw.minLength(1), [], 'few', 1],
  [[_], [1, 2], 'many', 1],
  [cw.present, ' ', 'blank'],
  [cw.email, 'a', 'email'],
  [cw.url, 'a', 'url'],
  [cw.uuid, 'a', 'uuid'],
  [cw.isoDate, 'a', 'date'],
  [/b/, 'a', 'format'],
  [cw.some(1), [], 'contains'],
  [cw.not(1), 1, 'excluded'],
  [anyOf(cw.email, cw.url), 'a', 'union'],
  [fromText(Date), '1/2/2020', 'ambiguous'],
  [convert(String, BigInt), 'a', 'conversion'],
  [() => false, 1, 'custom'],
  [fromJsonSchema({ multipleOf: 2 }), 1, 'multiple', 2],
  [fromJsonSchema({ uniqueItems: true }), [1, 1], 'repeated'],
  [fromJsonSchema({ maxProperties: 0 }), { a: 1 }, 'many', 0],
  [fromJsonSchema({ contains: {}, minContains: 2 }), [1], 'contains', 2],
  [fromJsonSchema({ oneOf: [{}, { type: 'number' }] }), 1, 'ambiguous'],
  [fromJsonSchema({ enum: [[1]] }), [2], 'choice'],
])('an issue has a code, and the bound that was missed (%#)', (pattern, value, code, limit) => {
  const { issues } = validate(pattern, value);
  expect(issues.map((issue) => [issue.code, issue.limit])).toEqual([[code, limit]]);
});

const name = withMessage(text(2), 'inner');

test.each([
  [{ a: name }, { a: 'x' }],
  [{ a: name }, {}],
  [{ a: optional(name) }, { a: 1 }],
  [{ a: cw.nullable(withMessage(anyOf(1, 2), 'inner')) }, { a: 3 }],
  [{ a: allOf(name, /a/) }, {}],
  [withMessage(name, 'outer'), 'x'],
  [withMessage({ a: cw.bind('a', name) }, 'outer'), {}],
  [withMessage(every({ a: String }), 'inner'), [{}]],
  [compile(schema({ a: name })), { a: 1 }],
  [
    withMessage(
      when(Number, () => false, { message: 'inner' }),
      'outer',
    ),
    1,
  ],
])('the innermost message wins (%#)', (pattern, value) => {
  expect(messages(pattern, value, { message: () => 'option' })).toEqual(['inner']);
});

test('the message option serves where no withMessage does, and undefined keeps the wording', () => {
  const message = ({ code, limit }) => (code === 'short' ? `min. ${limit}` : undefined);
  const [pattern, value] = [
    { a: name, b: text(3), c: Number },
    { a: '', b: '', c: '' },
  ];
  const expected = ['inner', 'min. 3', 'expected a number, received an empty string'];
  expect(messages(pattern, value, { message })).toEqual(expected);
  for (const each of [schema(pattern, { message }), compile(schema(pattern, { message }))]) {
    expect(each['~standard'].validate(value).issues.map((issue) => issue.message)).toEqual(
      expected,
    );
    expect(() => contract([each], _, () => 1)(value)).toThrow('min. 3');
  }
  for (const run of [cw.parse, cw.assert])
    expect(() => run(pattern, value, { message })).toThrow('b: min. 3');
  expect(() => cw.parse(1, 1, { message: 'text' })).toThrow(TypeError);
});

test('a rule on two fields blames one', () => {
  const range = when({ from: Number, to: Number }, ({ from, to }) => from < to, {
    expected: 'a later time',
    path: ['to'],
  });
  expect(validate({ range }, { range: { from: 2, to: 1 } }).issues).toMatchObject([
    { path: ['range', 'to'], received: 1, message: 'expected a later time, received a number' },
  ]);
});

enum Mixed {
  A,
  B = -1.5,
  C = 'A',
}

table('everyday shapes', [
  ['text', text(1, 2), ['a', '😀😀'], ['', 'abc', ['a']]],
  [
    'exact, through a message',
    cw.exact({ a: withMessage({}, 'm') }),
    [{ a: {} }],
    [{ a: { b: 1 } }],
  ],
  ['an enum', cw.enumOf(Mixed), [0, -1.5, 'A'], ['B', 'C', 1]],
  ['constants', cw.enumOf(['a', String]), ['a', String], ['b']],
  [
    'partial',
    cw.partial({ a: 1, ...cw.rest(String) }),
    [{}, { a: 1, b: '' }],
    [{ a: 2 }, { b: 1 }],
  ],
]);

test('their misuse is an error', () => {
  for (const build of [() => text(-1), () => cw.enumOf(new Set()), () => cw.partial(schema([]))])
    expect(build).toThrow(TypeError);
  expect(() => text(2, 1)).toThrow(RangeError);
});
