import * as cw from 'casewise';
import { allOf, anyOf, every, integer, optional, rest, text } from 'casewise';
import { decoder, fromText, withDefault } from 'casewise/decode';
import { expect, test, vi } from 'vitest';
import { decoded } from '../support/decoding.js';

const query = (source) => new URLSearchParams(source);
const day = new Date('2024-01-31T00:00:00Z');

test.each([
  [Number, ' -1.5e2 ', -150],
  [Number, '+.5', 0.5],
  [Number, '007', 7],
  [Number, '999999999999999', 999_999_999_999_999],
  [Number, '9007199254740992', 2 ** 53],
  [Number, '1e300', 1e300],
  [BigInt, ' +9007199254740993', 9007199254740993n],
  [anyOf(1, 2), '2', 2],
  [anyOf(Number, String), '2', '2'],
  [anyOf(cw.email, integer), '2', 2],
  [Boolean, 'YES', true],
  [Boolean, ' off', false],
  [true, '1', true],
  [Date, '2024-01-31', day],
  [cw.validDate, '2024-01-31 05:30+05:30', day],
  [cw.instanceOf(Date), '2024-01-31t00:00:00.0001z', day],
  [URL, 'mailto:a@b.c', new URL('mailto:a@b.c')],
  [String, ' ', ' '],
  [optional(Number), ' ', undefined],
  [withDefault(text(1), 'x'), '', 'x'],
  [every(Number), '1', [1]],
  [
    [Number, ...rest(Boolean), Date],
    ['1', 'on', '2024-01-31'],
    [1, true, day],
  ],
  [
    [...rest(Date), ...rest(Number)],
    ['2024-01-31', '1'],
    [day, 1],
  ],
  [cw.mapOf(Number, Boolean), new Map([['1', 'no']]), new Map([[1, false]])],
  [{ a: { b: every({ c: Number }) } }, { a: { b: [{ c: '1' }] } }, { a: { b: [{ c: 1 }] } }],
  [{ n: optional(Number), s: String }, query('n=&s='), { s: '' }],
  [{ size: optional(Number), sort: optional(String) }, query('a=1'), {}],
  [
    { a: every(Number), b: every(Number), c: every(Number) },
    query('a=1&a=2&b=3'),
    { a: [1, 2], b: [3], c: [] },
  ],
  [{ a: optional(every(String)), b: withDefault(every(String), ['x']) }, query(''), { b: ['x'] }],
  [allOf({ a: Number }, { b: every(Number) }), query('a=1'), { a: 1, b: [] }],
  [
    anyOf({ kind: 'a', n: Number }, { kind: 'b', n: Boolean }),
    query('kind=b&n=1'),
    { kind: 'b', n: true },
  ],
  [cw.record(String, Number), query('a=1&b=2'), { a: 1, b: 2 }],
  [
    cw.exact({ 'Content-Length': integer }),
    new Headers({ 'CONTENT-length': '5' }),
    { 'Content-Length': 5 },
  ],
])('reads text (%#)', (pattern, value, expected) => {
  expect(decoded(fromText(pattern), value)).toStrictEqual(expected);
});

test.each([
  [Number, '0x10', 'not a decimal number'],
  [Number, '1:', 'not a decimal number'],
  [Number, 'Infinity', 'not a decimal number'],
  [Number, '1,5', 'a comma'],
  [Number, '9007199254740993', 'without rounding'],
  [optional(integer), '1.5', 'expected an integer, received a number'],
  [BigInt, '1e3', 'not a whole decimal number'],
  [Boolean, 'maybe', 'other than true'],
  [Date, '2023-02-29', 'not in the calendar'],
  [optional(Date), '2024-01-31T09:30', 'no time zone'],
  [cw.validDate, '03/04/2025', 'day and month is ambiguous'],
  [Number, ' ', 'expected a number, but it is missing'],
  [URL, '/path', 'not an absolute URL'],
  [{ a: Number }, query('a='), 'a: expected a number, but it is missing'],
  [{ a: optional(String) }, query('a=1&a=2'), 'the key is repeated'],
  [
    anyOf({ kind: 'a', n: Number }, { kind: 'b', n: Number, m: Date }),
    query('kind=b&n=1'),
    'm: expected',
  ],
])('refuses text, and names the cause (%#)', (pattern, value, cause) => {
  expect(decoded(fromText(pattern), value)).toEqual({ refused: [expect.stringContaining(cause)] });
});

test('a form has files, and an empty file field is missing', () => {
  const form = new FormData();
  form.append('photo', new File([], ''));
  form.append('scans', new File([], ''));
  form.append('pages', new File(['x'], 'a.txt'));
  const pattern = fromText({ photo: optional(File), scans: every(File), pages: every(File) });
  expect(decoded(pattern, form)).toStrictEqual({ scans: [], pages: [form.get('pages')] });
});

test('the environment is read, and not changed', () => {
  vi.stubEnv('CASEWISE_PORT', '80');
  vi.stubEnv('CASEWISE_DEBUG', '');
  const pattern = fromText({ CASEWISE_PORT: cw.port, CASEWISE_DEBUG: withDefault(Boolean, false) });
  expect(decoded(pattern, process.env)).toEqual({ CASEWISE_PORT: 80, CASEWISE_DEBUG: false });
  expect([process.env.CASEWISE_PORT, process.env.CASEWISE_DEBUG]).toEqual(['80', '']);
  vi.unstubAllEnvs();
});

test('a date alone is the UTC midnight that the language makes of it, in any year', () => {
  const read = decoder(fromText(Date))['~standard'].validate;
  const years = ['0000', '0001', '0099', '0100', '1600', '1900', '1969', '1970', '2024', '9999'];
  for (const year of years) {
    const date = new Date(`${year}-01-01`);
    for (; date.getUTCFullYear() === Number(year); date.setUTCDate(date.getUTCDate() + 1)) {
      expect(read(date.toISOString().slice(0, 10))).toEqual({ value: date });
    }
  }
});

test.each(['2o24-01-31', '2024-0x-31', '2024-01-3 ', '2024/01/31', '-024-01-31', '2024-01-311'])(
  '%j is no date',
  (source) => {
    expect([cw.isoDate(source), fromText(Date)(source)]).toEqual([false, false]);
  },
);
