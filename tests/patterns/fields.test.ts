import * as cw from 'casewise';
import { _, allOf, exact, fields, integer, nullish, omit, optional, partial, pick } from 'casewise';
import { required, schema, text, validate, when, withMessage, withRule } from 'casewise';
import { compile } from 'casewise/compile';
import { decoder, fromJson, fromText, trimmed, withDefault, withFallback } from 'casewise/decode';
import { annotate, fromJsonSchema, toJsonSchema, withJsonSchema } from 'casewise/json-schema';
import { describe, expect, test } from 'vitest';
import { decoded } from '../support/decoding.js';

const user = { id: integer, name: text(1), at: { city: String } };

describe.each([
  ['itself', user],
  ['schema', schema(user, { message: () => 'no' })],
  ['decoder', decoder(user)],
  ['compile', compile(user)],
  ['withJsonSchema', withJsonSchema(user)],
  ['a strict withJsonSchema', withJsonSchema(decoder(user), { strict: true })],
  ['annotate', annotate(user, { title: 'User' })],
  ['withMessage', withMessage(user, 'no')],
  ['exact', exact(user)],
  ['fromText', fromText(user)],
  [
    'all of them',
    compile(withJsonSchema(decoder(withMessage(fromText(exact(annotate(user, {}))), 'no')))),
  ],
])('the fields of an object pattern in %s', (_name, pattern) => {
  test('are the plain ones', () => {
    expect(fields(pattern)).toStrictEqual(user);
    expect(pick(pattern, 'name', 'id')).toStrictEqual({ id: integer, name: user.name });
    expect(omit(pattern, 'name', 'at')).toStrictEqual({ id: integer });
    expect(required(partial(pattern))).toStrictEqual(user);
  });
});

test.each([
  [when(user, () => true), 'rule around this pattern would be lost'],
  [decoder(fromText(withRule(user, () => []))), 'rule around this pattern would be lost'],
  [fromJson(user), 'expected an object pattern'],
  [optional(user), 'expected an object pattern'],
  [allOf(user, user), 'expected an object pattern'],
  [cw.every(user), 'expected an object pattern'],
  [fromJsonSchema({ type: 'object' }), 'expected an object pattern'],
  [String, 'expected an object pattern'],
  [null, 'expected an object pattern'],
])('what has no fields is refused (%#)', (pattern, message) => {
  for (const derive of [fields, pick, omit, partial, required]) {
    expect(() => derive(pattern)).toThrow(TypeError);
    expect(() => derive(pattern)).toThrow(new RegExp(`^${derive.name}: .*${message}`));
  }
});

test('a key that is not listed is refused, and odd keys are keys', () => {
  expect(() => pick(user, 'nmae')).toThrow('pick: the pattern has no key "nmae"');
  expect(() => omit(user, 'toString')).toThrow('omit: the pattern has no key "toString"');
  const symbol = Symbol();
  const odd = { ['__proto__']: 1, 7: 2, [symbol]: 3, other: 4 };
  expect(Reflect.ownKeys(pick(odd, '__proto__', 7, symbol))).toEqual(['7', '__proto__', symbol]);
});

test('a spread stays where every key does, and never lets an omitted key back in', () => {
  const open = decoder({ id: Number, hash: String, ..._ });
  const value = { id: 1, hash: 'x', more: 2 };
  for (const derive of [fields, partial, required])
    expect(decoded(derive(open), value)).toEqual(value);
  expect(decoded(omit(open, 'hash'), value)).toEqual({ id: 1 });
});

test('a patch has no defaults, in decoding or in its JSON Schema', () => {
  const patch = partial({ tries: withDefault(integer, 3), size: withFallback(integer, 1) });
  expect(decoded(patch, {})).toStrictEqual({});
  expect(decoded(fromText(patch), { tries: ' ' })).toStrictEqual({});
  expect(toJsonSchema(patch).properties.tries).toEqual({ type: 'integer' });
});

test('required takes off optional and defaults, and keeps null, messages and annotations', () => {
  const whole = required({
    a: withMessage(optional(Number), 'Give a'),
    b: annotate(nullish(String), { title: 'B' }),
    c: withDefault(Number, 1),
  });
  expect(decoded(whole, {}).refused).toEqual([
    'a: Give a',
    'b: expected a string or null, but it is missing',
    'c: expected a number, but it is missing',
  ]);
  expect(decoded(whole, { a: 1, b: null, c: 2 })).toEqual({ a: 1, b: null, c: 2 });
  expect(toJsonSchema(whole)).toMatchObject({
    required: ['a', 'b', 'c'],
    properties: { b: { title: 'B' } },
  });
});

describe('withRule', () => {
  const rule = ({ rows }) =>
    rows.flatMap((row, at) => (row > 9 ? [{ message: 'Too many', path: ['rows', at] }] : []));
  const order = withRule(fromText({ rows: cw.every(integer) }), rule);

  test('sees the decoded value, and makes an issue of each problem', () => {
    expect(decoded(order, { rows: ['1'], admin: true })).toEqual({ rows: [1] });
    expect(decoded({ order }, { order: { rows: ['10', '1', '11'] } }).refused).toEqual([
      'order.rows.0: Too many',
      'order.rows.2: Too many',
    ]);
    expect(validate(order, { rows: [10, 11] }, { maxIssues: 1 }).issues).toMatchObject([
      { code: 'custom', received: 10 },
    ]);
  });

  test('is not asked about a value that its pattern refuses', () => {
    expect(decoded(order, {}).refused).toEqual(['rows: expected an array, but it is missing']);
  });

  test('on some keys is reported while another is wrong', () => {
    const form = { password: trimmed(), again: trimmed(), age: integer };
    const same = withRule(pick(form, 'password', 'again'), ({ password, again }) =>
      password === again ? [] : [{ message: 'Differs', path: ['again'] }],
    );
    const whole = fromText(allOf(form, same));
    expect(decoded(whole, { password: 'a', again: 'b' }).refused).toEqual([
      'age: expected an integer, but it is missing',
      'again: Differs',
    ]);
    expect(decoded(whole, { password: 'a ', again: ' a', age: '3' })).toEqual({
      password: 'a',
      again: 'a',
      age: 3,
    });
  });

  test('refuses a rule that gives no list of problems, and JSON Schema refuses the rule', () => {
    for (const result of [
      true,
      undefined,
      ['no'],
      [{ message: 'no', path: 'a' }],
      Promise.resolve([]),
    ])
      expect(() => withRule(_, () => result)(1)).toThrow(TypeError);
    expect(() => withRule(_, 'rule')).toThrow('must be a function');
    expect(() => toJsonSchema({ order })).toThrow('at order');
    expect(
      toJsonSchema(
        withRule(String, () => []),
        { loose: true },
      ).type,
    ).toBe('string');
  });
});
