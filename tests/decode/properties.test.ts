import { every, integer, nullable, text } from 'casewise';
import { fromText } from 'casewise/decode';
import fc from 'fast-check';
import { serialize } from 'object-to-formdata';
import qs from 'qs';
import { expect, test } from 'vitest';
import { decoded } from '../support/decoding.js';
import { settingsFor } from '../support/property.js';

const word = fc
  .string({ minLength: 1, unit: 'grapheme' })
  .filter((each) => each.trim() && !/[\r\n]/.test(each));
const date = fc.date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true });

/** A pattern, and an arbitrary for its values. */
const leaf = fc.constantFrom(
  [text(1), word],
  [integer, fc.integer()],
  [Boolean, fc.boolean()],
  [Date, date],
  [nullable(integer), fc.option(fc.nat())],
);

const listOf = (item) =>
  item.map(([pattern, values]) => [
    every(pattern),
    fc.array(values, { minLength: 1, maxLength: 12 }),
  ]);

const objectOf = (field) =>
  fc
    .dictionary(fc.constantFrom('a', 'b', 'size', 'é ü', 'x1'), field, { minKeys: 1 })
    .map((fields) => {
      const part = (at) =>
        Object.fromEntries(Object.entries(fields).map(([key, each]) => [key, each[at]]));
      return [part(0), fc.record(part(1), { noNullPrototype: true })];
    });

/** Without indexes, only a list of single values can be told. */
const formOf = (hasIndexes) =>
  objectOf(
    fc.letrec((tie) => ({
      field: fc.oneof(
        { maxDepth: 2 },
        leaf,
        listOf(hasIndexes ? tie('field') : leaf),
        objectOf(tie('field')),
      ),
    })).field,
  ).chain(([pattern, values]) => values.map((value) => [pattern, value]));

const byQs = (options) => (value) => new URLSearchParams(qs.stringify(value, options));
const byLibrary = (options) => (value) => serialize(value, options);

test.each([
  ['a[0][b], by qs', true, byQs({})],
  ['a[0].b, by qs', true, byQs({ allowDots: true })],
  [
    'a.0.b, by qs',
    true,
    (value) =>
      new URLSearchParams(
        [...byQs({})(value)].map(([name, each]) => [name.replace(/\[(.*?)\]/g, '.$1'), each]),
      ),
  ],
  ['a[b][], by qs', false, byQs({ arrayFormat: 'brackets' })],
  ['a.b twice, by qs', false, byQs({ arrayFormat: 'repeat', allowDots: true })],
  ['a[0][b], by object-to-formdata', true, byLibrary({ indices: true })],
  [
    'a[0].b, by object-to-formdata',
    true,
    byLibrary({ indices: true, dotsForObjectNotation: true }),
  ],
  ['a[b][], by object-to-formdata', false, byLibrary({ booleansAsIntegers: true })],
])('a nested value that is sent as %s decodes to itself', (_name, hasIndexes, send) => {
  fc.assert(
    fc.property(formOf(hasIndexes), ([pattern, value]) => {
      expect(decoded(fromText(pattern), send(value))).toStrictEqual(value);
    }),
    settingsFor(60),
  );
});
