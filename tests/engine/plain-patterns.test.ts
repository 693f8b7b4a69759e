import { EventEmitter } from 'node:events';
import { runInNewContext } from 'node:vm';
import {
  _,
  allOf,
  anyOf,
  bind,
  exact,
  isNil,
  lazy,
  literal,
  matches,
  not,
  nullable,
  nullish,
  optional,
  schema,
  type,
  when,
} from 'casewise';
import { describe, expect, test } from 'vitest';
import { answers, table } from '../support/paths.js';

class Animal {
  get legs() {
    return 4;
  }
  speak() {}
}
class Dog extends Animal {}
class Empty {}
function Legacy() {}
Legacy.prototype.method = function () {};
function Replaced() {}
Replaced.prototype = { method() {} };
function Heir() {}
Object.setPrototypeOf(Heir.prototype, EventEmitter.prototype);

const key = Symbol('key');
const instance = new Dog();
const bare = (fields) => Object.assign(Object.create(null), fields);

table('plain patterns', [
  ['a string', 'a', ['a'], ['b', ['a'], Object('a')]],
  ['NaN', NaN, [NaN], [0, 'NaN', undefined]],
  ['zero', 0, [0, -0], [0n, false, '0']],
  ['a bigint', 1n, [1n], [1]],
  ['a symbol', key, [key], [Symbol('key')]],
  ['null', null, [null], [undefined, 0]],
  ['undefined', undefined, [undefined], [null]],
  ['String', String, ['', 'a'], [Object('a'), 1]],
  ['Number', Number, [1, NaN, Infinity], ['1', 1n]],
  ['Boolean', Boolean, [true, false], [0]],
  ['BigInt', BigInt, [0n], [0]],
  ['Symbol', Symbol, [key], ['key']],
  ['Function', Function, [() => {}, Dog], [{}]],
  ['Array', Array, [[], runInNewContext('[]')], [{ length: 0 }, new Uint8Array()]],
  ['Object', Object, [{}, bare({}), new Date(), instance], [null, [], () => {}, 'a']],
  ['a class', Animal, [new Animal(), instance], [{}, Animal, null]],
  ['a class with no members', Empty, [new Empty()], [{}]],
  ['a built-in class', Error, [new TypeError()], [{ message: '' }]],
  ['EventEmitter', EventEmitter, [new EventEmitter()], [{}]],
  ['a constructor with a method', Legacy, [new Legacy()], [{}]],
  ['a constructor with its own prototype', Replaced, [new Replaced()], [{}]],
  ['a constructor that only inherits', Heir, [new Heir()], [new EventEmitter()]],
  ['an arrow predicate', (value) => value === 1 && 'truthy', [1], [2]],
  [
    'a function predicate',
    function (value) {
      return value === 1;
    },
    [1],
    [2],
  ],
  ['a built-in predicate', Number.isInteger, [1], [1.5]],
  ['a regex', /^a\d$/, ['a1'], ['a', ['a1'], null]],
  ['a regex on a number', /1/, ['1'], [1]],
  ['a frozen global regex', Object.freeze(/a/g), ['a', 'a', 'ba'], ['b']],
  ['a sticky regex', /a/y, ['a', 'ab'], ['ba']],
  ['a date', new Date(5), [new Date(5)], [new Date(6), 5]],
  ['an instance', instance, [instance], [new Dog(), {}]],
  ['a Map', new Map(), [], [new Map(), {}]],
  ['an object', { a: 1 }, [{ a: 1 }, { a: 1, b: 2 }, bare({ a: 1 })], [{}, { a: 2 }, null, 1]],
  ['an empty object', {}, [{}, instance], [[], () => {}, '', null]],
  ['an object with length', { length: 1 }, [{ length: 1 }], [[0], 'a', (a) => a]],
  ['an object with no prototype', bare({ a: Number }), [{ a: 1 }], [{}]],
  ['an object from another realm', runInNewContext('({ a: 1 })'), [{ a: 1 }], [{}]],
  ['a symbol key', { [key]: 1 }, [{ [key]: 1 }], [{}, { [key]: 2 }]],
  ['an iterator beside a rest', { ..._, [Symbol.iterator]: Function }, [new Set()], [{}]],
  ['inherited keys', { legs: 4, speak: Function }, [instance], [{}]],
  ["an error's message", { name: 'TypeError', message: '' }, [new TypeError()], [new Error()]],
  [
    'toString',
    { toString: _ },
    [{ toString: 1 }, new Date()],
    [{}, instance, runInNewContext('({})')],
  ],
  ['constructor', { constructor: _ }, [{ constructor: 1 }, instance], [{}]],
  ['no toString', { toString: undefined }, [{}], [{ toString: 1 }]],
  ['__proto__', { ['__proto__']: Object }, [JSON.parse('{"__proto__":{}}')], [{}, instance]],
  ['a tuple', [1, String], [[1, 'a']], [[1], [1, 'a', 2], { 0: 1, 1: 'a', length: 2 }, '1a']],
  ['an empty tuple', [], [[]], [[undefined], {}]],
  [
    'optional last items',
    [1, optional(2), bind('x', nullish(3))],
    [[1], [1, 2], [1, undefined, 3]],
    [[], [1, 3]],
  ],
  ['an optional item that is not last', [optional(1), 2], [[undefined, 2]], [[2]]],
  ['a bare undefined item', [1, undefined], [[1, undefined]], [[1]]],
  ['a hole', Object.assign(Array(2), { 1: 1 }), [[undefined, 1]], [[0, 1], [1]]],
  ['nesting', { a: [{ b: /x/ }] }, [{ a: [{ b: 'x', c: 1 }] }], [{ a: [{ b: 'y' }] }, { a: [] }]],
]);

describe('a missing key', () => {
  test.each([
    [undefined],
    [optional(1)],
    [nullish(1)],
    [anyOf(1, undefined)],
    [bind('x', optional(1))],
    [type(undefined)],
    [isNil],
    [schema(optional(1))],
  ])('is accepted by a pattern that says so (%#)', (pattern) =>
    expect(answers({ a: pattern }, {})).toEqual([true]),
  );

  test.each([
    [_],
    [bind('x')],
    [not(1)],
    [() => true],
    [when(() => true)],
    [literal(undefined)],
    [allOf(optional(1))],
    [lazy(() => _)],
    [exact(undefined)],
    [anyOf(_, 1)],
  ])('is refused by one that only takes undefined (%#)', (pattern) => {
    expect(answers({ a: pattern }, {})).toEqual([false]);
    expect(answers({ a: pattern }, { a: undefined })).toEqual([true]);
  });

  test('is refused by nullable', () => expect(answers({ a: nullable(1) }, {})).toEqual([false]));
});

test('a predicate gets the value alone, even from filter', () => {
  const seen = [];
  ['a'].filter(type((...args) => seen.push(args)));
  expect(seen).toEqual([['a']]);
});

test('literal keys are compared before the predicates beside them run', () => {
  const pattern = { size: (size) => size.toFixed(), kind: 'box' };
  expect(answers(pattern, { size: null, kind: 'bag' })).toEqual([false]);
});

test("a regex keeps no state, and the caller's is not changed", () => {
  const regex = /a/g;
  regex.lastIndex = 3;
  expect([matches(regex, 'a'), matches(regex, 'a'), regex.lastIndex]).toEqual([true, true, 3]);
});

test.each([[async () => true], [when(async () => true)], [() => ({ then() {} })]])(
  'a promise from a predicate is a TypeError (%#)',
  (pattern) => {
    expect(answers({ a: pattern }, { a: 1 })).toEqual([
      expect.stringMatching(/^TypeError: .*async/),
    ]);
  },
);
