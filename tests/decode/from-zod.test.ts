/** Runs each row of the manual's tables in both libraries. */
import { readFileSync } from 'node:fs';
import * as cw from 'casewise';
import * as decoding from 'casewise/decode';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { settingsFor } from '../support/property.js';

const rows = [
  ...readFileSync('docs/from-zod.md', 'utf8').matchAll(/^\| `(.+?)` +\| `(.+?)` +\|(.*)\|$/gm),
].map(([, theirs, ours, note]) => [theirs, ours, note.trim()]);

const evaluate = (code, scope) =>
  new Function(...Object.keys(scope), `return ${code};`)(...Object.values(scope));

const ATOMS = [
  ...[
    '',
    ' ',
    'a',
    'b',
    'ab',
    ' a ',
    'abcd',
    '😀😀',
    '1',
    ' 2.5',
    '0x10',
    'yes',
    ' on',
    'y',
    'disabled',
  ],
  ...[
    'ada@example.com',
    'ada@bücher.example',
    'https://example.com',
    'ftp://example.com',
    '03/04/2025',
  ],
  ...[
    '123e4567-e89b-12d3-a456-426614174000',
    '2024-02-29',
    '2023-02-29',
    '2024-01-31T09:30:00+01:00',
    '2016-12-31T23:59:60Z',
  ],
  ...[
    0,
    1,
    2.5,
    6,
    -1,
    NaN,
    Infinity,
    2 ** 53,
    1n,
    true,
    false,
    null,
    undefined,
    new Date(0),
    new Date(NaN),
  ],
  ...[
    new Map([['a', true]]),
    new Map([[1, 1]]),
    new Set('a'),
    new Set([1]),
    ['a'],
    ['a', true],
    { a: 'a', b: true, c: null },
  ],
  ...[{ a: { b: 'b' } }, { a: { b: 'b', c: 1 } }, { a: 'b', b: true }, { b: true }],
];

const values = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...ATOMS),
    fc.constantFrom('a', 'b', true, null, undefined),
    fc.string(),
    fc.double(),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
  ),
})).value;

/** For a word in a row's note, the values that it is about, given which library took them. */
const DIFFERENCES = {
  'other scripts': (value, ours) => ours && /[^ -~]/.test(value),
  'other schemes': (value, ours) => !ours && !/^https?:/.test(value),
  'leap seconds': (value, ours) => ours && value.includes(':60'),
  NaN: (value, ours) => ours && Number.isNaN(value),
  infinities: (value, ours) => ours && Math.abs(value) === Infinity,
  'unsafe integers': (value, ours) => ours && !Number.isSafeInteger(value),
  'invalid dates': (value, ours) => ours && Number.isNaN(+value),
  'nested unlisted keys': (value, ours) => !ours && Object.keys(value.a).length > 1,
  'zod takes whatever': (_value, ours) => !ours,
  'booleans and white space': (value, ours) =>
    ours && (typeof value === 'boolean' || /\s/.test(value)),
  '`enabled`': (value, ours) => !ours && /^(y|n|enabled|disabled)$/i.test(value),
};

test('the tables are read', () => expect(rows.length).toBeGreaterThan(55));

test.each(rows)('%s is %s', (theirs, ours, note) => {
  const schema = evaluate(theirs, {
    z,
    user: z.object({ a: z.string(), b: z.boolean().optional() }),
  });
  const pattern = evaluate(ours, {
    ...cw,
    ...decoding,
    user: decoding.decoder({ a: String, b: cw.optional(Boolean) }),
  });
  const noted = Object.keys(DIFFERENCES).filter((words) => note.includes(words));
  const met = new Set();
  for (const value of [...ATOMS, ...fc.sample(values, settingsFor(300))]) {
    const [{ success, data }, result] = [
      schema.safeParse(value),
      decoding.tryDecode(pattern, value),
    ];
    const difference =
      success !== result.ok && noted.find((words) => DIFFERENCES[words](value, result.ok));
    if (difference) met.add(difference);
    else expect([value, result.ok, result.value]).toStrictEqual([value, success, data]);
    if (success && result.ok) met.add('agreement');
  }
  expect([...met].sort()).toEqual(['agreement', ...noted].sort());
  expect(noted.length > 0).toBe(!!note);
});
