import {
  _,
  allOf,
  anyOf,
  assert,
  bind,
  email,
  every,
  exact,
  gt,
  instanceOf,
  integer,
  lazy,
  literal,
  mapOf,
  match,
  matcher,
  minLength,
  not,
  nullable,
  optional,
  parse,
  record,
  schema,
  setOf,
  some,
  template,
  type,
  uuid,
  validate,
  ValidationError,
  when,
} from 'casewise';
import { compile } from 'casewise/compile';
import { describe, expect, test } from 'vitest';

const lines = (pattern, value, options?) =>
  new ValidationError(validate(pattern, value, options).issues).message.split('\n');

const shape = anyOf(
  { kind: 'circle', radius: Number },
  { kind: anyOf('square', 'box'), side: Number, name: String },
);

test.each([
  [
    { items: every({ price: Number }) },
    { items: [{ price: 1 }, { price: 2 }, { price: 'x' }] },
    ['items[2].price: expected a number, received a string'],
  ],
  [String, null, ['expected a string, received null']],
  [
    { a: 1n, b: 'x', c: Array },
    { a: NaN, b: '', c: new Map() },
    [
      'a: expected 1n, received NaN',
      'b: expected "x", received an empty string',
      'c: expected an array, received an instance of Map',
    ],
  ],
  [{ a: _ }, {}, ['a: expected any value, but it is missing']],
  [{ a: 1 }, [], ['expected an object, received an empty array']],
  [exact({ a: 1 }), { a: 1, b: 'secret' }, ['b: unexpected key, which holds a string']],
  [{ ...type(Number) }, { b: true }, ['b: expected a number, received a boolean']],
  [
    { 'a.b': { 'c d': { 'e\n\u2028': { [Symbol('s')]: 1 } } } },
    { 'a.b': { 'c d': { 'e\n\u2028': {} } } },
    ['["a.b"]["c d"]["e\\n\\u2028"][Symbol(s)]: expected 1, but it is missing'],
  ],
  [[1, 2], [1], ['expected an array of 2 items, received an array of 1 item']],
  [[], [1], ['expected an empty array, received an array of 1 item']],
  [
    [1, optional(2)],
    [1, 2, 3],
    ['expected an array of 1 to 2 items, received an array of 3 items'],
  ],
  [[1, ..._], [], ['expected an array of at least 1 item, received an empty array']],
  [
    [String, ...type(Number), null],
    ['a', 'b', 1],
    ['[1]: expected a number, received a string', '[2]: expected null, received a number'],
  ],
  [
    [..._, 1, ..._],
    [2],
    ['expected an array like [...any value, 1, ...any value], received an array of 1 item'],
  ],
  [[0, ..._, 1, ..._], [2, 1], ['[0]: expected 0, received a number']],
  [
    some({ ok: true }),
    [{}],
    [
      'expected an array with an item that is an object like { ok: true }, received an array of 1 item',
    ],
  ],
  [
    record(uuid, Number),
    { a: 'x' },
    [
      'a: expected a key that is a UUID, received a string',
      'a: expected a number, received a string',
    ],
  ],
  [record(String, _), new Date(0), ['expected a plain object, received an instance of Date']],
  [
    mapOf(String, Number),
    new Map([
      ['a', true],
      [{}, 1],
    ]),
    [
      'a: expected a number, received a boolean',
      '[1]: expected a key that is a string, received an object',
    ],
  ],
  [
    { tags: setOf(String) },
    { tags: new Set(['a', 1]) },
    ['tags[1]: expected a string, received a number'],
  ],
  [anyOf('a', 'b', Number), true, ['expected "a", "b" or a number, received a boolean']],
  [anyOf('a', 'b', Number), 'c', ['expected "a", "b" or a number, received a string']],
  [
    anyOf(...Array(50).keys()),
    50,
    ['expected 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 or one of 38 more, received a number'],
  ],
  [anyOf(email, uuid), 'x', ['expected an email address or a UUID, received a string']],
  [
    shape,
    { kind: 'box', side: '1' },
    ['side: expected a number, received a string', 'name: expected a string, but it is missing'],
  ],
  [shape, { kind: 'star' }, ['kind: expected "circle", "square" or "box", received a string']],
  [nullable(shape), {}, ['kind: expected "circle", "square" or "box", but it is missing']],
  [shape, 1, ['expected an object, received a number']],
  [
    anyOf(
      lazy(() => ({ t: 1, a: String })),
      lazy(() => ({ t: 2, b: String })),
    ),
    { t: 2 },
    ['b: expected a string, but it is missing'],
  ],
  [anyOf({ m: { t: 1 } }, { m: { t: 2 } }), { m: 5 }, ['m: expected an object, received a number']],
  [
    anyOf(['add', Number], ['say', String]),
    ['say', 1],
    ['[1]: expected a string, received a number'],
  ],
  [
    anyOf({ a: String }, { b: { c: String } }),
    { b: { c: 1 } },
    ['b.c: expected a string, received a number'],
  ],
  [
    anyOf([_], [_, _, _]),
    [1, 2],
    ['expected an array of 1 item or an array of 3 items, received an array of 2 items'],
  ],
  [
    optional({ a: String, b: String }),
    { a: 1, b: 1 },
    ['a: expected a string, received a number', 'b: expected a string, received a number'],
  ],
  [nullable(Number), 'a', ['expected a number or null, received a string']],
  [optional(Number), 'a', ['expected a number, received a string']],
  [{ a: optional(anyOf()) }, { a: 1 }, ['a: unexpected key, which holds a number']],
  [optional(email), 'a', ['expected an email address, received a string']],
  [allOf(String, minLength(3)), 1, ['expected a string, received a number']],
  [
    allOf(integer, gt(5)),
    1.5,
    [
      'expected an integer, received a number',
      'expected a number greater than 5, received a number',
    ],
  ],
  [
    allOf({ a: String }, { a: String, b: 1 }),
    { a: 1 },
    ['a: expected a string, received a number', 'b: expected 1, but it is missing'],
  ],
  [
    { a: allOf(String, /x/), b: lazy(() => bind('b', Number)) },
    {},
    [
      'a: expected a string and a string matching /x/, but it is missing',
      'b: expected a number, but it is missing',
    ],
  ],
  [not(anyOf(null, [1])), null, ['expected anything but an array like [1] or null, received null']],
  [
    when(Number, (n) => n % 2 === 0, 'an even number'),
    'a',
    ['expected an even number, received a string'],
  ],
  [
    when(Number, (n) => n > 1),
    1,
    ['expected a number that passes the predicate, received a number'],
  ],
  [Number.isInteger, 0.5, ['expected a value that passes isInteger, received a number']],
  [
    [Date, instanceOf(Map), new Date(0), literal({}), /a/],
    [1, 1, 1, 1, 1],
    [
      '[0]: expected an instance of Date, received a number',
      '[1]: expected an instance of Map, received a number',
      '[2]: expected the date 1970-01-01T00:00:00.000Z, received a number',
      '[3]: expected one particular object, received a number',
      '[4]: expected a string matching /a/, received a number',
    ],
  ],
  [template('/u/{id}'), '/x', ['expected a string of the form "/u/{id}", received a string']],
  [
    { a: String, b: (text) => text.length },
    { a: 1, b: null },
    ['a: expected a string, received a number', 'b: expected a value that passes b, received null'],
  ],
])('explains a failure (%#)', (pattern, value, expected) => {
  expect(lines(pattern, value)).toEqual(expected);
  expect(lines(compile(type(pattern)), value)).toEqual(expected);
});

test('an issue has a path, what was expected, the value and a message without its content', () => {
  expect(validate({ users: [{ pin: Number }] }, { users: [{ pin: 'hunter2' }] })).toEqual({
    ok: false,
    issues: [
      {
        path: ['users', 0, 'pin'],
        expected: 'a number',
        received: 'hunter2',
        message: 'expected a number, received a string',
        code: 'type',
      },
    ],
  });
});

test('success gives back the same value, and runs each predicate once', () => {
  let calls = 0;
  const value = Object.freeze({ a: 1, other: 2 });
  expect(validate({ a: () => ++calls }, value).value).toBe(value);
  expect(parse({ a: Number }, value)).toBe(value);
  expect([assert({ a: Number }, value), calls]).toEqual([undefined, 1]);
});

test.each([assert, parse])('%o throws a ValidationError', (check) => {
  expect(() => check({ a: 1 }, {})).toThrow(ValidationError);
  expect(() => check({ a: 1 }, {})).toThrow(
    expect.objectContaining({ name: 'ValidationError', issues: validate({ a: 1 }, {}).issues }),
  );
});

test('explaining stops at maxIssues', () => {
  let calls = 0;
  const pattern = every(() => void calls++);
  const items = Array(10_000).fill(0);
  expect([lines(pattern, items).length, calls]).toEqual([100, 101]);
  expect(lines(pattern, items, { maxIssues: 2 })).toHaveLength(2);
  expect(lines(pattern, items, { maxIssues: Infinity })).toHaveLength(10_000);
  const twice = allOf(every(String), every(String));
  expect(validate(twice, Array(150_000).fill(0), { maxIssues: Infinity }).issues).toHaveLength(
    150_000,
  );
  expect(() => validate(_, 1, { maxIssues: 0 })).toThrow(RangeError);
});

test.each([
  ['tagged', (leaf, next) => anyOf({ t: 1, leaf, next }, { t: 2, leaf, next }, null)],
  ['untagged', (leaf, next) => anyOf({ other: _, next }, { leaf, next }, null)],
])('explaining a %s recursive union takes time in proportion to the data', (_name, make) => {
  let calls = 0;
  const list = lazy(() => make(() => ++calls, list));
  let value = 'bad end';
  for (let level = 0; level < 300; level++) value = { t: 2, leaf: 1, next: value };
  expect(validate(list, value).issues[0].path).toHaveLength(300);
  expect(calls).toBeLessThanOrEqual(600);
});

describe('the depth limit', () => {
  const nested = lazy(() => anyOf(Number, [nested]));
  const nest = (levels, inner = 1) =>
    Array(levels)
      .fill(0)
      .reduce((value) => [value], inner);
  const cycle = [];
  cycle.push(cycle);

  test('follows 512 levels, and explains at the bottom of them', () => {
    expect([nested(nest(512)), schema(nested)(nest(512)), compile(nested)(nest(512))]).toEqual([
      true,
      true,
      true,
    ]);
    expect(validate(nested, nest(512, 'a')).issues).toMatchObject([
      { path: Array(512).fill(0), received: 'a' },
    ]);
  });

  test.each([
    ['513 levels', nest(513)],
    ['100,000 levels', nest(100_000)],
    ['a cycle', cycle],
  ])('is named for %s', (_name, value) => {
    const runs = [
      nested,
      not(nested),
      schema(nested),
      compile(nested),
      (v) => match(v)([nested, () => 1], [_, () => 2]),
      matcher()([nested, () => 1]),
    ];
    for (const run of runs) {
      expect(() => run(value)).toThrow(
        new RangeError('The value is cyclic, or nested beyond the depth limit of 512 levels'),
      );
    }
    for (const pattern of [nested, not(nested)]) {
      expect(lines(pattern, value)).toEqual([
        expect.stringMatching(/^.{0,80}expected data within the depth limit of 512 levels/),
      ]);
    }
    expect(nested(nest(512))).toBe(true);
  });

  test('ends a pattern that only loops', () => {
    const loop = lazy(() => anyOf(loop, 1));
    expect(() => loop(1)).toThrow(/depth limit/);
    expect(lines(loop, 1)).toEqual([expect.stringContaining('depth limit')]);
  });

  test('is named even where the pattern is heavy enough to use up the stack first', () => {
    const heavy = lazy(() =>
      Array(60)
        .fill(0)
        .reduce((inner) => allOf(inner), [heavy]),
    );
    expect(() => heavy(cycle)).toThrow(/depth limit/);
    expect(lines(heavy, cycle)).toEqual([expect.stringContaining('depth limit')]);
  });
});
