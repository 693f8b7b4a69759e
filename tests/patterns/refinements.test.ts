import { isIPv4, isIPv6 } from 'node:net';
import * as cw from 'casewise';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { table } from '../support/paths.js';

table('refinements', [
  ['integer', cw.integer, [0, -3, 1e21], [1.5, NaN, Infinity, '1', 1n]],
  ['finite', cw.finite, [1.5], [NaN, -Infinity, '1']],
  ['gt', cw.gt(1), [1.1], [1, NaN, '2', [2]]],
  ['gte', cw.gte(0), [0], [-1, null]],
  ['lt', cw.lt(1), [0], [1, false]],
  ['lte', cw.lte(1), [1], [2, '']],
  ['between', cw.between(1, 2), [1, 2], [0.9, 2.1, NaN]],
  ['port', cw.port, [1, 65535], [0, 65536, 80.5, '80']],
  ['minLength', cw.minLength(2), ['ab', '😀😀', [1, 2]], ['a', '😀', [1], { length: 2 }]],
  ['maxLength', cw.maxLength(1), ['', '😀', [1]], ['ab', 'a😀', [1, 2], 1]],
  ['startsWith', cw.startsWith('a.'), ['a.b'], ['ab', ['a.']]],
  ['endsWith', cw.endsWith('.b'), ['a.b'], ['.bc', 1]],
  ['includes', cw.includes('b'), ['abc'], ['ac', ['b']]],
  ['present', cw.present, [0, false, [], {}, ' a'], [null, undefined, '', ' \t\n\u00a0']],
  [
    'integerString',
    cw.integerString,
    ['0', '-12', '+7', '007'],
    ['', '1.0', '12px', ' 1', '1\n', '1e3', 12],
  ],
  [
    'email',
    cw.email,
    [
      'a@b.co',
      "o'brien+tag@mail.example.com",
      'A.B@EXAMPLE.ORG',
      'josé@bücher.example',
      '用户@例子.广告',
      'a@xn--bcher-kva.example',
      'a@उदाहरण.भारत',
    ],
    [
      'a',
      'a@b',
      '@b.co',
      'a@@b.co',
      'a..b@c.co',
      '.a@b.co',
      'a b@c.co',
      'a@-b.co',
      'a@b-.co',
      'a@b..co',
      'a@b.co\n',
      'a@1.2.3.4',
      `${'a'.repeat(65)}@b.co`,
    ],
  ],
  [
    'url',
    cw.url,
    [
      'http://a',
      'HTTPS://Example.com:8080/a?b=c#d',
      'https://bücher.example/ü',
      'http://[::1]/',
      'http://user:pass@192.0.2.1',
    ],
    [
      'example.com',
      'ftp://a',
      'http://',
      'http:a',
      'http:///a',
      ' http://a',
      'http://a/b c',
      'http://a\n',
      'http://a:99999',
      'http://256.0.0.1',
      new URL('http://a'),
    ],
  ],
  [
    'uuid',
    cw.uuid,
    [
      '123e4567-e89b-12d3-a456-426614174000',
      '123E4567-E89B-72D3-A456-426614174000',
      '00000000-0000-0000-0000-000000000000',
    ],
    ['123e4567e89b12d3a456426614174000', '123e4567-e89b-12d3-a456-42661417400g'],
  ],
  [
    'isoDate',
    cw.isoDate,
    ['2024-02-29', '2000-02-29', '0001-12-31'],
    [
      '2024-02-30',
      '2023-02-29',
      '1900-02-29',
      '2024-04-31',
      '2024-13-01',
      '2024-00-10',
      '2024-01-00',
      '2024-1-1',
      '2024-01-01T00:00:00Z',
      new Date(),
    ],
  ],
  [
    'isoDateTime',
    cw.isoDateTime,
    [
      '2024-01-31T09:30:00Z',
      '2024-01-31t09:30:00.123456789z',
      '2024-01-31T23:59:59-03:30',
      '2016-12-31T23:59:60Z',
      '2016-12-31T15:59:60-08:00',
    ],
    [
      '2024-02-30T00:00:00Z',
      '2024-01-31T24:00:00Z',
      '2024-01-31T09:30:60Z',
      '2024-01-31T09:30:00',
      '2024-01-31T09:30:00+24:00',
      '2024-01-31T09:30:00.Z',
      '2024-01-31',
    ],
  ],
  [
    'ipv4',
    cw.ipv4,
    ['0.0.0.0', '255.255.255.255'],
    ['256.0.0.1', '1.2.3', '01.2.3.4', '1.2.3.4\n'],
  ],
  [
    'ipv6',
    cw.ipv6,
    [
      '::',
      '::1',
      '2001:DB8::8:800:200c:417a',
      '::ffff:192.0.2.1',
      'fe80::1%eth0',
      '1:2:3:4:5:6:7::',
    ],
    [':', '1::2::3', '1:2:3:4:5:6:7', '::256.0.0.1', '1.2.3.4', '::1%', '12345::'],
  ],
]);

test('the IP patterns agree with node:net', () => {
  const octet = fc.constantFrom('0', '1', '25', '199', '255', '255', '9', '256', '01', '');
  const dotted = fc.array(octet, { minLength: 3, maxLength: 5 }).map((parts) => parts.join('.'));
  const group = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom('0', 'a', 'FFFF', '12b') },
    { weight: 3, arbitrary: fc.constant('') },
    fc.constantFrom('12345', 'g'),
    dotted,
  );
  const colons = fc
    .tuple(fc.array(group, { maxLength: 9 }), fc.constantFrom('', '', '', '%eth0', '%', '%a b'))
    .map(([parts, zone]) => parts.join(':') + zone);
  fc.assert(
    fc.property(fc.oneof(dotted, colons, fc.ipV4(), fc.ipV6()), (text) => {
      expect([cw.ipv4(text), cw.ipv6(text)]).toEqual([isIPv4(text), isIPv6(text)]);
    }),
    { seed: 1, numRuns: 30_000 },
  );
});

test('isoDate agrees with the calendar for four centuries', () => {
  const pad = (number) => String(number).padStart(2, '0');
  const wrong = [];
  for (let year = 1900; year < 2300; year++) {
    for (let month = 1; month <= 12; month++) {
      for (let day = 28; day <= 32; day++) {
        const real = new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
        if (cw.isoDate(`${year}-${pad(month)}-${pad(day)}`) !== real)
          wrong.push([year, month, day]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test('megabytes of near misses are refused', () => {
  const starts = ['', 'a@', 'http://', '2024-01-31T09:30:00.', '::%'];
  const texts = starts.flatMap((start) =>
    ['a', '1', 'a.', ':', '%', 'ü', '@'].map((unit) => `${start}${unit.repeat(1_000_000)} !`),
  );
  for (const name of [
    'email',
    'url',
    'uuid',
    'isoDate',
    'isoDateTime',
    'ipv4',
    'ipv6',
    'integerString',
  ]) {
    expect(texts.filter(cw[name]).length).toBe(0);
  }
  expect(cw.url(`http://a/${'b'.repeat(1_000_000)}`)).toBe(true);
  expect(cw.url(`http://${'é😀'.repeat(500_000)}`)).toBe(false);
});

test.each([
  [() => cw.gt('1'), new TypeError('gt: the bound must be a number')],
  [() => cw.lte(NaN), new TypeError('lte: the bound must be a number')],
  [() => cw.between(2, 1), new RangeError('between: the minimum 2 is above the maximum 1')],
  [
    () => cw.minLength(-1),
    new TypeError('minLength: the length must be a whole number, 0 or more'),
  ],
  [() => cw.startsWith(/a/), new TypeError('startsWith: expected a string')],
])('a bad argument is refused (%#)', (make, error) => expect(make).toThrow(error));
