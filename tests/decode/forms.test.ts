import Ajv from 'ajv/dist/2020.js';
import * as cw from 'casewise';
import { _, allOf, anyOf, every, integer, lazy, not, nullable, optional, record } from 'casewise';
import { decode, fromText, tryDecode, withDefault } from 'casewise/decode';
import { toJsonSchema } from 'casewise/json-schema';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { decoded } from '../support/decoding.js';

const query = (source) => new URLSearchParams(source);

/** The plain object that a framework makes of a query, with its names as they were sent. */
const flat = (source) =>
  Object.fromEntries(
    [...query(source).keys()].map((key) => {
      const all = query(source).getAll(key);
      return [key, all.length > 1 ? all : all[0]];
    }),
  );

const rows = { rows: every({ qty: integer }) };
const list = lazy(() => anyOf(every(list), Number));

describe.each([
  ['a query', query],
  ['a plain object', flat],
])('in %s', (_name, send) => {
  test.each([
    [{ a: { b: Number, c: Number } }, 'a.b=1&a[c]=2&a.d=3', { a: { b: 1, c: 2 } }],
    [
      rows,
      'rows[10].qty=3&rows.2.qty=2&rows[0][qty]=1',
      { rows: [{ qty: 1 }, { qty: 2 }, { qty: 3 }] },
    ],
    [{ a: every(Number) }, 'a[99999999999999999999]=2&a[99999999999999999998]=1', { a: [1, 2] }],
    [{ a: every(String) }, 'a[]=x&a[]=y', { a: ['x', 'y'] }],
    [{ a: every(String) }, 'a=&a[]=x', { a: ['x'] }],
    [{ a: every(String) }, 'a=x&a[]=y', { a: ['x', 'y'] }],
    [{ a: every(every(Number)) }, 'a[0][]=1&a[0][]=2&a[1]=3', { a: [[1, 2], [3]] }],
    [{ a: [Number, Boolean] }, 'a[1]=on&a[0]=1', { a: [1, true] }],
    [{ a: cw.some(2) }, 'a[]=2', { a: [2] }],
    [{ 'hub.mode': String, hub: optional({ mode: _ }) }, 'hub.mode=x', { 'hub.mode': 'x' }],
    [{ 'a.b': every(Number), 'c[]': String }, 'a.b[]=1&c[]=x', { 'a.b': [1], 'c[]': 'x' }],
    [{ a: { 'b.c': Number, 'd.e': Number } }, 'a.b.c=1&a[d.e]=2', { a: { 'b.c': 1, 'd.e': 2 } }],
    [{ go: optional(String), ..._ }, 'go.x=1', { 'go.x': '1' }],
    [{ a: record(String, Number) }, 'a[x.y]=1&a.z.w=2', { a: { 'x.y': 1, 'z.w': 2 } }],
    [record(String, { n: Number }), 'a.n=1&b[n]=2', { a: { n: 1 }, b: { n: 2 } }],
    [
      { a: record(String, every(Number)) },
      'a[x.y]=1&a[z.w][]=2',
      { a: { 'x.y': [1], 'z.w': [2] } },
    ],
    [{ a: Object }, 'a.b=1', { a: { b: '1' } }],
    [cw.exact({ a: { b: 1 } }), 'a.b=1', { a: { b: 1 } }],
    [
      allOf({ a: { b: Number } }, { a: { c: every(Number) } }),
      'a.b=1&a.c[]=2',
      { a: { b: 1, c: [2] } },
    ],
    [
      { a: anyOf({ k: 'x', n: Number }, { k: 'y', n: Boolean }) },
      'a.k=y&a.n=1',
      { a: { k: 'y', n: true } },
    ],
    [{ a: anyOf(every(Number), record(String, String)) }, 'a[]=1', { a: [1] }],
    [{ a: cw.when(cw.bind('a', cw.schema({ b: Number })), () => true) }, 'a.b=1', { a: { b: 1 } }],
    [{ a: optional(fromText({ b: Number })) }, 'a.b=1', { a: { b: 1 } }],
    [{ a: list }, 'a[0]=1&a[1][]=2', { a: [1, [2]] }],
    [{ a: optional({ max: Number }), b: nullable({ max: Number }) }, 'a.max=&b.max=', { b: null }],
    [{ a: Boolean, b: true, c: Boolean }, 'a=0&a=1&b=on&b=off&c=0', { a: true, b: true, c: false }],
    [{ a: anyOf(Boolean, every(Boolean)) }, 'a=0&a=1', { a: [false, true] }],
    [
      { a: nullable(Number), b: nullable(String), c: cw.nullish(Date) },
      'a=&b=&c=',
      { a: null, b: '' },
    ],
    [{ a: every(nullable(Number)) }, 'a=', { a: [null] }],
    [z.object({ a: z.string().optional() }), 'a=x', { a: 'x' }],
    [
      z.object({ 'a.b': z.string(), c: z.object({ d: z.array(z.string()) }).optional() }),
      'a.b=x&c.d[]=y',
      { 'a.b': 'x', c: { d: ['y'] } },
    ],
    [{ a: z.array(z.object({ b: z.string() })).optional() }, 'a[0].b=x', { a: [{ b: 'x' }] }],
    [
      { a: URL, b: URL },
      'a=tel:5550100&b=sms:911',
      { a: new URL('tel:5550100'), b: new URL('sms:911') },
    ],
  ])('%#: %2$s', (pattern, source, expected) => {
    expect(decoded(fromText(pattern), send(source))).toStrictEqual(expected);
  });

  test.each([
    [{ a: { b: String } }, 'a.b=secret&a[b]=secret', ['a', 'b'], 'repeated'],
    [{ a: optional({ b: String }) }, 'a=secret&a.b=secret', ['a'], 'repeated'],
    [{ a: every(String) }, 'a[0]=secret&a[00]=secret', ['a', 0], 'repeated'],
    [{ a: Boolean }, 'a=1&a=on', ['a'], 'repeated'],
    [rows, 'rows[5].qty=1&rows[7].qty=secret', ['rows', 1, 'qty'], 'type'],
    [rows, 'rows[][qty]=1', ['rows'], 'type'],
    [rows, 'rows.secret=1', ['rows'], 'type'],
    [rows, 'rows[0].qty=', ['rows', 0, 'qty'], 'missing'],
    [{ a: every(String) }, 'a[0].secret=1', ['a', 0], 'type'],
    [{ a: URL }, 'a=secret:3000/path', ['a'], 'url'],
    [not({ debug: _ }), 'debug=secret', [], 'excluded'],
    [z.object({ a: z.number().optional() }), 'a=secret', ['a'], 'custom'],
    [z.object({ a: z.object({ b: z.number() }).optional() }), 'a.b=secret', ['a', 'b'], 'custom'],
  ])('refused, %#: %2$s', (pattern, source, path, code) => {
    expect(tryDecode(fromText(pattern), send(source)).issues).toMatchObject([{ path, code }]);
    expect(decoded(fromText(pattern), send(source)).refused.join()).not.toContain('secret');
  });
});

test('in a form, a list or a group of which nothing was sent is an empty one', () => {
  const pattern = fromText({ to: { tags: every(String), gift: withDefault(Boolean, false) } });
  expect(decoded(pattern, query(''))).toEqual({ to: { tags: [], gift: false } });
  expect(decoded(fromText({ to: { city: String } }), query('')).refused).toEqual([
    'to: expected an object, but it is missing',
  ]);
});

test('the holes and numbered objects that frameworks make of indexes are lists', () => {
  const sparse = Object.assign([], { 1: '1', 4_000_000_000: '2' });
  expect(
    decode(fromText({ a: every(Number), b: every(Number) }), { a: sparse, b: { 30: '3' } }),
  ).toEqual({ a: [1, 2], b: [3] });
});

test('names that a framework has split are joined with those that it has not', () => {
  const sent = {
    rows: Object.assign([], { 0: { a: '1' }, 7: { a: '3' } }),
    'rows[0].b': '2',
    'rows[3].b': '4',
  };
  const pattern = fromText({ rows: every(cw.partial({ a: Number, b: Number })) });
  expect(decoded(pattern, sent)).toEqual({ rows: [{ a: 1, b: 2 }, { b: 4 }, { a: 3 }] });
});

test('a class, a predicate, and a schema for the form itself get the form', () => {
  const form = query('size=x');
  for (const pattern of [URLSearchParams, (value) => value === form, z.instanceof(URLSearchParams)])
    expect(decode(fromText(pattern), form)).toBe(form);
  expect(tryDecode(fromText(not(URLSearchParams)), form).ok).toBe(false);
  expect(tryDecode(fromText(z.object({ size: z.number() })), form).ok).toBe(false);
  expect(tryDecode(fromText(not({ debug: true })), new Headers({ debug: '1' })).ok).toBe(false);
});

test.each([
  ['Europe/Oslo', '2025-07-01T12:00', '2025-07-01T10:00:00Z'],
  ['America/St_Johns', '2025-01-01 00:00:30.5', '2025-01-01T03:30:30.5Z'],
  ['Europe/Oslo', '2025-03-30T03:00', '2025-03-30T01:00:00Z'],
  ['UTC', '0099-01-01T00:00', '0099-01-01T00:00:00Z'],
  ['Asia/Tokyo', '2025-07-01', '2025-07-01T00:00:00Z'],
  ['Asia/Tokyo', '2025-07-01T12:00+01:00', '2025-07-01T11:00:00Z'],
])('in %s, %s is %s', (timeZone, text, instant) => {
  expect(decoded(fromText({ at: optional(Date) }, { timeZone }), { at: text })).toEqual({
    at: new Date(instant),
  });
});

test.each([
  ['Europe/Oslo', '2025-03-30T02:30', 'is skipped'],
  ['Europe/Oslo', '2025-10-26T02:30', 'comes twice'],
  ['Pacific/Apia', '2011-12-30T12:00', 'is skipped'],
])('in %s, %s %s', (timeZone, text, cause) => {
  expect(decoded(fromText(Date, { timeZone }), text).refused).toEqual([
    expect.stringContaining(cause),
  ]);
});

test('blank text can be missing even for a string, and a wrong option is an error', () => {
  const settings = {
    HOST: withDefault(String, 'localhost'),
    KEY: nullable(String),
    TAGS: every(String),
  };
  expect(decoded(fromText(settings, { blank: 'missing' }), query('HOST=&KEY=+&TAGS='))).toEqual({
    HOST: 'localhost',
    KEY: null,
    TAGS: [],
  });
  expect(decoded(fromText(settings), query('HOST=&KEY=+&TAGS='))).toEqual({
    HOST: '',
    KEY: ' ',
    TAGS: [''],
  });
  expect(() => fromText(_, { blank: 'none' })).toThrow(TypeError);
  expect(() => fromText(_, { timeZone: 'Europe/Olso' })).toThrow('Europe/Olso');
});

test('the JSON Schema allows the blank text that decodes, and no other', () => {
  const pattern = fromText({
    a: optional(cw.text(2)),
    b: withDefault(anyOf('x', 'y'), 'x'),
    c: nullable({ id: String }),
    d: optional(/^d/),
    e: cw.text(2),
  });
  const allows = new Ajv().compile(toJsonSchema(pattern));
  const blank = { a: '', b: ' ', c: '', d: '', e: 'ee' };
  const values = [blank, { ...blank, e: '' }, { ...blank, b: 'z' }];
  expect(values.map((value) => [allows(value), pattern(value)])).toEqual([
    [true, true],
    [false, false],
    [false, false],
  ]);
});

describe('names are data', () => {
  const anyKeys = lazy(() => anyOf(String, record(String, anyKeys)));
  const chain = lazy(() =>
    anyOf({ k: optional(1), a: optional(chain) }, { k: 2, a: optional(chain) }),
  );
  const both = lazy(() => allOf({ b: optional(String) }, { a: optional(both) }));

  test.each([anyKeys, z.looseObject({}), { ['__proto__']: { admin: String } }])(
    'no prototype changes (%#)',
    (pattern) => {
      const sent = '__proto__[admin]=1&constructor.prototype.admin=1&a[__proto__][admin]=1';
      const result = decode(fromText(pattern), query(sent));
      expect([{}.admin, result.admin, result.a?.admin]).toEqual([undefined, undefined, undefined]);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    },
  );

  test.each([anyKeys, chain, both])(
    'a name is followed to the depth limit, and no further (%#)',
    (pattern) => {
      const deep = (levels) => query(`${'a.'.repeat(levels)}b=x`);
      expect(tryDecode(fromText(pattern), deep(500)).ok).toBe(true);
      expect(tryDecode(fromText(pattern), deep(20_000)).issues).toMatchObject([{ code: 'depth' }]);
    },
  );

  test('a deep name is split only as far as the pattern goes', () => {
    const sent = query(`a${'[b]'.repeat(20_000)}=x&a[c]=1`);
    expect(decode(fromText({ a: { c: Number } }), sent)).toEqual({ a: { c: 1 } });
  });

  test.each([
    (at) => [`rows[${at * 1000}].qty`, '1'],
    () => ['rows[]', '1'],
    (at) => [`rows${at % 2 ? '[]' : ''}`, '1'],
  ])('100,000 fields are read (%#)', (field) => {
    const sent = query(Array.from({ length: 100_000 }, (_item, at) => field(at)));
    expect(decode(fromText({ rows: every(anyOf(1, { qty: 1 })) }), sent).rows).toHaveLength(
      100_000,
    );
  });
});
