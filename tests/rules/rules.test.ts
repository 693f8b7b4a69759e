import { _, email, match, optional, validate, ValidationError } from 'casewise';
import { expects, rules, the } from 'casewise/rules';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { table } from '../support/paths.js';

const [yesterday, morning, tomorrow] = [
  new Date(2024, 4, 9, 23),
  new Date(2024, 4, 10, 1),
  new Date(2024, 4, 11),
];
beforeAll(() => void vi.useFakeTimers({ now: new Date(2024, 4, 10, 12), toFake: ['Date'] }));
afterAll(() => vi.useRealTimers());

const args = new Function('return arguments')();

test.each([
  ['present required', [0, false, [], 'a'], [null, undefined, '', ' ']],
  ['string str', [''], [1]],
  ['boolean bool', [false], [0]],
  ['func fn', [Date], [{}]],
  ['object obj', [{}, [], null], ['a']],
  ['number num', [1.5, Infinity], [NaN, '1']],
  ['integer int hexadecimal hex', [0xff], [1.5, 'ff']],
  ['zero', [0], ['0', 1]],
  ['nil', [null], [undefined]],
  ['undef', [undefined], [null]],
  ['true', [true], [1]],
  ['false', [false], [0]],
  ['truthy', [1], [0]],
  ['falsy', [''], ['0']],
  ['plainObject', [{}], [[], new Date(), args]],
  ['args', [args], [[]]],
  ['array arr', [[]], [args]],
  ['regex rx', [/a/], ['a']],
  ['date', [morning], [0]],
  ['emptyString emtStr', ['', ' '], ['a', null]],
  ['numberString numstr', ['-1.5', '.5', '1e3'], ['12px', '', 1]],
  ['integerString intstr', ['-12'], ['1.5', '12px']],
  ['zeroString', ['0', '0.0'], ['01', 0, '']],
  ['hexadecimalString hexStr hexstr', ['fF0', '0x1a'], ['fg', 255]],
  ['today sameDate', [morning], [yesterday, tomorrow, 'today']],
  ['futureDate future', [tomorrow], [morning]],
  ['pastDate past', [yesterday], [morning, 0]],
])('the rule %s', (names, good, bad) => {
  for (const name of names.split(' ')) {
    expect(good.filter((value) => the(value).is(name))).toEqual(good);
    expect(bad.map((value) => [the(value).is(name), the.last.error])).toEqual(
      bad.map(() => [false, [name]]),
    );
  }
});

test.each([
  ['equal eq', 1, ['1'], [2]],
  ['unequal', 1, [2], ['1']],
  ['exactly', 1, [1], ['1']],
  ['notExactly', 1, ['1'], [1]],
  ['greaterThan gt', 1, [2, '2'], [1, Symbol(), Object.create(null)]],
  ['greaterThanOrEqualTo gte', 1, [1], [0]],
  ['lessThan lt', 1, [0], [1]],
  ['lessThanOrEqualTo lte', 1, [1], [2]],
  ['longerThan lengthy', 1, ['ab', [1, 2]], ['a', null]],
  ['longerThanOrEqualTo minlength', 1, ['a'], ['']],
  ['shorterThan', 1, [''], ['a', 0]],
  ['shorterThanOrEqualTo maxlength', 1, ['a'], ['ab']],
  ['matches match', /^\d+$/g, ['12', 12], ['a']],
  ['instanceOf inst', Date, [morning], [{}]],
  ['sameDate', tomorrow, [new Date(2024, 4, 11, 9)], [morning]],
  ['futureDate future', yesterday, [morning], [yesterday]],
  ['pastDate past', tomorrow, [morning], [tomorrow]],
])('the rule { %s }', (names, argument, good, bad) => {
  for (const spec of names.split(' ').map((name) => ({ [name]: argument }))) {
    expect(good.filter((value) => the(value).is(spec))).toEqual(good);
    expect(bad.map((value) => [the(value).is(spec), the.last.error])).toEqual(
      bad.map(() => [false, [spec]]),
    );
  }
});

describe('the', () => {
  const parcel = {
    label: ['string'],
    to: {
      country: ['present', 'string', { matches: /^[A-Z]{2}$/ }],
      code: ['present', 'string', { matches: /^\d{4}$/ }],
    },
  };

  test.each([
    [16, ['present', 'integer', { greaterThan: 0, lessThan: 256 }], []],
    [640, ['present', 'integer', { greaterThan: 0, lessThan: 256 }], [{ lessThan: 256 }]],
    ['a', ['number', { greaterThan: 0 }], ['number', { greaterThan: 0 }]],
    [null, ['string', 'required', 'number'], ['string', 'required']],
    ['', undefined, ['present']],
    [
      { label: '', to: { country: undefined, code: 1234 } },
      parcel,
      [{ 'to.country': ['present'] }, { 'to.code': ['string'] }],
    ],
    [
      { to: { country: 5, code: '1234', other: 1 } },
      parcel,
      [{ label: ['present'] }, { 'to.country': ['string', { matches: /^[A-Z]{2}$/ }] }],
    ],
    [{ label: '', to: null }, parcel, [{ to: ['object'] }]],
    [5, parcel, ['object']],
    [{ lessThan: 1, name: 2 }, { lessThan: 'number', name: 'string' }, [{ name: ['string'] }]],
    [{ mail: 'a' }, { mail: email, age: optional(Number) }, [{ mail: ['an email address'] }]],
  ])('reports what %j fails', (thing, spec, error) => {
    expect(the(thing).is(spec)).toBe(error.length === 0);
    expect(the.last).toEqual({ thing, error });
  });

  test("lets a value's own error through", () => {
    const value = { valueOf: () => JSON.parse('{') };
    expect(() => the(value).is({ gt: 1 })).toThrow(SyntaxError);
  });

  test('keeps its own subject', () => {
    const [one, text] = [the(1), the('a')];
    expect([one.is('number'), the.last.thing, text.is('number')]).toEqual([true, 1, false]);
  });

  test.each([
    ['gonnaThrowUp', "`gonnaThrowUp` isn't a valid comparison method."],
    [{ a: ['toString'] }, "`toString` isn't a valid comparison method."],
    [{ gt: 1, lessThen: 2 }, "`lessThen` isn't a valid comparison method."],
    ['match', '`match` needs an argument: write { match: … }.'],
    [{ matches: 'a' }, '`matches` needs a RegExp.'],
    [{ inst: 1 }, '`inst` needs a class.'],
    [[1], 'A spec is a rule, an object, an array or a built pattern, not a number.'],
  ])('refuses the spec %j', (spec, message) =>
    expect(() => the(1).is(spec)).toThrow(new TypeError(message)),
  );
});

test('rules and presets stand in a match and in validate', () => {
  const pattern = { age: rules(['integer', { gte: 18 }]), port: expects.optionalPort };
  expect(match({ age: 20 })([pattern, () => 'adult'], [_, () => 'other'])).toBe('adult');
  expect(validate(pattern, { age: 3 }).issues).toMatchObject([
    { path: ['age'], expected: 'a value of at least 18' },
  ]);
});

table(
  'expects presets',
  [
    ['String', ['', 'a'], [1]],
    ['Number', [1], [1.5, '1']],
    ['Int', [-1], [1.5]],
    ['ParseableInt', ['12'], [12, '1.5', 'a']],
    ['ParseableNumber', ['1.5'], [1.5, 'a']],
    [
      'URL',
      ['http://example.com:80/a?b', 'http://192.0.2.1'],
      ['https://example.com', 'example.com'],
    ],
    ['Port', [2, 65535], [0, 1, 65536, '80']],
    ['IPV4', ['192.0.2.1'], ['256.0.0.1']],
  ].flatMap(([name, good, bad]) => [
    [`required${name}`, expects[`required${name}`], good, [...bad, null, undefined]],
    [`optional${name}`, expects[`optional${name}`], [...good, null, undefined], bad],
  ]),
);

table(
  'expects specs',
  [
    ['a predicate', (n) => n > 1, [2], [1, undefined]],
    ['a regex', /^a/, ['ab'], ['b']],
    ['a nested spec', { type: expects.requiredString }, [{ type: 'a', other: 1 }], [{}, 'a']],
    ['a required type', { presence: 'req', type: 'array' }, [[]], [{}, null]],
    ['an optional type', { type: 'object' }, [{}, [], null, undefined], [1]],
    ['presence alone', { presence: 'required' }, [0], [null, undefined]],
    ['a validator', { presence: 'opt', validator: (text) => text.length > 1 }, ['ab', null], ['a']],
    [
      'a pattern',
      { presence: 'req', type: 'object', pattern: { id: { presence: 'req', validator: /\d/ } } },
      [{ id: '1' }],
      [{ id: 'a' }, {}],
    ],
  ].map(([name, spec, ...lists]) => [
    name,
    expects.pattern({ key: spec }),
    ...lists.map((list) => list.map((key) => (key === undefined ? {} : { key }))),
  ]),
);

test('expects.verify returns true, or throws for the first failure', () => {
  const spec = {
    inner: { type: 'object', presence: 'req', pattern: { name: expects.requiredString } },
    count: expects.requiredInt,
  };
  expect(expects.verify({ inner: { name: 'a' }, count: 1 }, spec)).toBe(true);
  expect(() => expects.verify({ inner: { name: 1 } }, spec)).toThrow(ValidationError);
  expect(() => expects.verify({ inner: { name: 1 } }, spec)).toThrow(
    /^inner\.name: expected a string, received a number$/,
  );
  expect(() => expects.pattern({ a: { type: 'strng' } })).toThrow(/"strng" is not a type/);
});
