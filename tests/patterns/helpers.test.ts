import * as cw from 'casewise';
import {
  _,
  allOf,
  anyOf,
  bind,
  every,
  exact,
  groups,
  has,
  instanceOf,
  kind,
  lazy,
  literal,
  mapOf,
  not,
  nullable,
  nullish,
  optional,
  record,
  rest,
  schema,
  setOf,
  some,
  template,
  type,
  when,
} from 'casewise';
import { compile } from 'casewise/compile';
import { describe, expect, test } from 'vitest';
import { captured, table } from '../support/paths.js';

const shared = { a: 1 };
function Point() {}
const tree = lazy(() => ({ children: every(tree) }));
const key = Symbol('key');

table('built patterns', [
  ['_', _, [undefined, null, 0, {}], []],
  ['type', type(Number), [1], ['1']],
  ['items of each type', every(anyOf(Boolean, Symbol)), [[true, Symbol()]], [[1]]],
  [
    'boolean keys and items',
    { a: Boolean, b: [Boolean] },
    [{ a: true, b: [false] }],
    [{ a: 1, b: [false] }],
  ],
  ['rest', rest(), [1, undefined], []],
  ['rest of undefined', rest(undefined), [undefined], [1]],
  ['literal of an object', literal(shared), [shared], [{ a: 1 }]],
  ['literal of a constructor', literal(String), [String], ['a']],
  ['instanceOf', instanceOf(Point), [new Point()], [{}]],
  ['optional', optional(String), ['a', undefined], [null]],
  ['nullable', nullable((text) => text.length), ['a', null], ['']],
  ['nullish', nullish(String), ['a', null, undefined], [0]],
  ['anyOf', anyOf(1, String), [1, 'a'], [2]],
  ['anyOf of many', anyOf(...Array(20).keys(), NaN), [0, -0, 19, NaN], [20, '1']],
  [
    'anyOf of many tags',
    anyOf(...[1, 2, 3, 4, 5].map((t) => ({ t, v: t })), { v: 0 }),
    [
      { t: 2, v: 2 },
      { t: 2, v: 0 },
    ],
    [{ t: 2, v: 3 }, 2],
  ],
  ['anyOf of none', anyOf(), [], [undefined]],
  ['allOf', allOf(String, (text) => text.length), ['a'], ['', null]],
  ['not', not(String), [1, undefined], ['a']],
  ['when', when((value) => value === 1), [1], [2]],
  ['when with a pattern', when(String, (text) => text.length > 1), ['ab'], ['a', [1, 2], null]],
  ['exact', exact({ a: 1 }), [{ a: 1 }, { a: 1, [key]: 1 }], [{ a: 1, b: undefined }]],
  ['exact, nested', exact({ a: [{ b: 1 }] }), [{ a: [{ b: 1 }] }], [{ a: [{ b: 1, c: 1 }] }]],
  [
    'exact stops at helpers',
    exact({ a: optional({ b: 1 }), c: [...type({})] }),
    [{ a: { b: 1, z: 1 }, c: [{ z: 1 }] }],
    [],
  ],
  [
    'exact reopened',
    exact({ a: { b: {} }, ..._ }),
    [{ a: { b: {} }, z: 1 }],
    [{ a: { b: {}, z: 1 } }],
  ],
  [
    'exact with many keys',
    exact(Object.fromEntries([...'abcdefghijklmn'].map((k) => [k, optional(1)]))),
    [{ n: 1 }],
    [{ z: 1 }],
  ],
  [
    'an object rest',
    { a: String, ...type(Number) },
    [{ a: '' }, { a: '', b: 1 }],
    [{ a: '', b: '' }],
  ],
  ['a schema as a rest', { a: 1, ...schema(String) }, [{ a: 1, b: '' }], [{ a: 1, b: 1 }, '']],
  ['every', every(Number), [[], [1, 2]], [[1, '2'], Array(1), new Set([1])]],
  ['some', some(Number), [['a', 1]], [[], ['a'], 1]],
  [
    'record',
    record(/^a/, Number),
    [{}, { ab: 1 }, Object.create(null)],
    [{ b: 1 }, { a: '' }, [], new Map(), new Point()],
  ],
  [
    'mapOf',
    mapOf(String, Number),
    [new Map(), new Map([['a', 1]])],
    [new Map([[1, 1]]), new Map([['a', 'a']]), {}],
  ],
  ['setOf', setOf(String), [new Set(), new Set('ab')], [new Set([1]), ['a']]],
  ['lazy', tree, [{ children: [{ children: [] }] }], [{ children: [{}] }]],
  ['template', template('/a/{x}.{y}'), ['/a/b.c', '/a/\n.//'], ['/a/.c', '/a/b.', 'z/a/b.c', 1]],
  ['template without holes', template('{{a}}.'), ['{a}.'], ['{a}x', '{a}.b']],
  ['template whose ends overlap', template('ab{x}bc'), ['abxbc'], ['abc', 'abbc']],
  ['groups', groups(/(?<n>\d)/g, 'n'), ['1', '1', 'a2'], ['a', 1]],
  ['has', has('a', key), [{ a: 0, [key]: '' }], [{ a: 0 }, { a: null, [key]: 1 }, null]],
  ['kind', kind('a'), [{ kind: 'a' }], [{ kind: 'b' }, null]],
  ['kind with a key', kind(1, 'type'), [{ type: 1 }], [{ kind: 1 }]],
]);

test.each([
  ['isString', ['a']],
  ['isNumber', [1]],
  ['isBigInt', [1n]],
  ['isBoolean', [false]],
  ['isSymbol', [key]],
  ['isUndefined', [undefined]],
  ['isNull', [null]],
  ['isNil', [undefined, null]],
  ['isObject', [shared]],
  ['isFunction', [Point]],
  ['isArray', [[]]],
])('%s is a guard, and can be spread', (name, expected) => {
  const values = ['a', 1, 1n, false, key, undefined, null, shared, Point, []];
  expect(values.filter(cw[name])).toEqual(expected);
  expect(cw.matches([...cw[name]], expected)).toBe(true);
});

test('isInstance', () => {
  expect([cw.isInstance(new Point(), Point), cw.isInstance({}, Point)]).toEqual([true, false]);
});

describe('captures', () => {
  const [text, number] = [bind('text', String), bind('number', Number)];
  test.each([
    ['none', { a: 1 }, { a: 1 }, {}],
    [
      'nested names',
      bind('all', { a: bind('a'), [key]: bind('k') }),
      { a: 1, [key]: 2 },
      { all: { a: 1, [key]: 2 }, a: 1, k: 2 },
    ],
    [
      'a missing key',
      { a: bind('a', optional(Number)), b: optional(bind('b')) },
      {},
      { a: undefined, b: undefined },
    ],
    ['an alternative not taken', anyOf(text, number), 1, { text: undefined, number: 1 }],
    ['a failed alternative', anyOf([bind('a'), 1], [_, bind('b')]), [1, 2], { a: undefined, b: 2 }],
    ['one name in two alternatives', anyOf({ a: bind('x') }, { b: bind('x') }), { b: 2 }, { x: 2 }],
    ['nothing under not', allOf(not([bind('a'), 1]), _), [1, 2], {}],
    ['nothing under lazy', lazy(() => bind('a')), 1, {}],
    ['a spread', [bind('head'), ...bind('tail')], [1, 2, 3], { head: 1, tail: [2, 3] }],
    ['an empty spread', [...type({ a: bind('a') })], [], { a: [] }],
    [
      'a failed split',
      [...bind('before'), bind('hit', 2), 3, ...bind('after')],
      [2, 2, 3],
      { before: [2], hit: 2, after: [] },
    ],
    [
      'alternatives under every',
      every(anyOf(text, number)),
      ['a', 1],
      { text: ['a', undefined], number: [undefined, 1] },
    ],
    ['every within every', every(every(bind('n'))), [[1, 2], []], { n: [[1, 2], []] }],
    [
      'the first hit of some',
      some({ id: bind('id'), ok: type(true) }),
      [{ id: 1 }, { id: 2, ok: true }, { id: 3, ok: true }],
      { id: 2 },
    ],
    [
      'record',
      record(bind('keys'), bind('values')),
      { a: 1, b: 2 },
      { keys: ['a', 'b'], values: [1, 2] },
    ],
    ['mapOf', mapOf(bind('keys'), bind('values')), new Map([[1, 2]]), { keys: [1], values: [2] }],
    ['setOf', setOf(bind('members')), new Set(), { members: [] }],
    ["an object's other keys", { a: 1, ...bind('others') }, { a: 1, b: 2 }, { others: { b: 2 } }],
    [
      'names inside a rest',
      { ...bind('others', { id: bind('ids') }) },
      { a: { id: 1 } },
      { others: { a: { id: 1 } }, ids: [1] },
    ],
    [
      'a rest with __proto__',
      { ...bind('others') },
      JSON.parse('{"__proto__":1}'),
      { others: { ['__proto__']: 1 } },
    ],
    ['the name __proto__', bind('__proto__'), shared, { ['__proto__']: shared }],
    ['when and exact', when(exact({ a: bind('a') }), () => true), { a: 1 }, { a: 1 }],
    ['holes that take as little as they can', template('{a}-{b}'), '--x-y', { a: '-', b: 'x-y' }],
    ['holes side by side', template('{a}{b}'), '😀ab', { a: '😀', b: 'ab' }],
    ['a hole between braces', template('{{{a}}}'), '{x}', { a: 'x' }],
    ['groups', groups(/(?<a>a)(?<b>b)?(?<c>c)/, 'a', 'b'), 'ac', { a: 'a', b: undefined }],
  ])('%s', (_name, pattern, value, expected) => {
    expect(captured(pattern, value)).toStrictEqual(expected);
  });
});

test.each([
  [() => template('/a/{id'), 'template: expected {name} or {{ at index 3 of "/a/{id"'],
  [() => template('a}'), 'template: expected }} for a closing brace at index 1 of "a}"'],
  [() => template('{}'), 'template: expected {name} or {{ at index 0 of "{}"'],
  [() => template('{a}{a}'), 'template: {a} is used twice at index 3 of "{a}{a}"'],
  [() => template(1), 'template: expected a string'],
  [() => groups(/(?<a>.)/, 'b'), 'groups: /(?<a>.)/ has no group named "b"'],
  [() => groups('a'), 'groups: expected a RegExp'],
  [() => bind(String), 'bind: the name must be a string'],
  [() => when(Number, 1), 'when: the predicate must be a function'],
  [() => lazy({}), 'lazy: expected a function'],
  [() => instanceOf({}), 'instanceOf: expected a class'],
])('a malformed helper is a TypeError (%#)', (make, message) => {
  expect(make).toThrow(new TypeError(message));
});

test('a template does not backtrack', () => {
  expect(template('{a}-{b}-{c}-{d}-{e}!{f}')('-'.repeat(2_000_000))).toBe(false);
});

test('lazy asks for its pattern once, on first use', () => {
  let calls = 0;
  const pattern = lazy(() => (calls++, Number));
  expect(calls).toBe(0);
  expect([pattern(1), schema(pattern)('a'), calls]).toEqual([true, false, 1]);
});

test('compile makes a schema of a plain pattern, and leaves a predicate as it is', () => {
  const predicate = (value) => value === 1;
  expect(compile(predicate)).toBe(predicate);
  expect([compile(String)('a'), compile(Date)(new Date()), compile(/a/)('b')]).toEqual([
    true,
    true,
    false,
  ]);
  expect(compile([Number])['~standard'].vendor).toBe('casewise');
});
