import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import * as cw from 'casewise';
import {
  _,
  allOf,
  anyOf,
  every,
  exact,
  gt,
  integer,
  lazy,
  minLength,
  nullable,
  optional,
  type,
  when,
} from 'casewise';
import { compile } from 'casewise/compile';
import { fromJsonSchema, toJsonSchema, withJsonSchema } from 'casewise/json-schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { samples, values } from '../support/arbitraries.js';
import { settingsFor } from '../support/property.js';

const settings = settingsFor(700);

test('writes what a person would', () => {
  const order = exact({
    id: allOf(integer, gt(0)),
    name: allOf(String, minLength(1)),
    note: optional(nullable(String)),
    state: anyOf('new', 'paid', null),
    at: [Number, optional(Number)],
    mail: cw.email,
  });
  expect(toJsonSchema(order)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      id: { type: 'integer', exclusiveMinimum: 0 },
      name: { type: 'string', minLength: 1 },
      note: { type: ['null', 'string'] },
      state: { enum: ['new', 'paid', null] },
      at: {
        type: 'array',
        prefixItems: [{ type: 'number' }, { type: 'number' }],
        minItems: 1,
        maxItems: 2,
      },
      mail: { type: 'string', format: 'idn-email' },
    },
    required: ['id', 'name', 'state', 'at', 'mail'],
    additionalProperties: false,
  });
});

test('writes recursion as $ref, in either draft', () => {
  const tree = lazy(() => every(tree));
  expect(toJsonSchema(tree)).toMatchObject({
    $ref: '#/$defs/schema1',
    $defs: { schema1: { items: { $ref: '#/$defs/schema1' } } },
  });
  expect(toJsonSchema(tree, { target: 'draft-07' })).toMatchObject({
    allOf: [{ $ref: '#/definitions/schema1' }],
    definitions: { schema1: { type: 'array' } },
  });
});

const endless = () => lazy(() => [optional(endless())]);

test.each([
  [(value) => value, 'a value that passes the predicate'],
  [when(Number, () => true, 'a lucky number'), 'a lucky number'],
  [Date, 'an instance of Date'],
  [BigInt, 'a bigint'],
  [NaN, 'NaN'],
  [gt(Infinity), 'a number greater than Infinity'],
  [cw.setOf(_), 'a Set'],
  [z.date(), 'a value that the zod schema accepts'],
  [/a/i, 'the "i" flag of /a/i'],
  [/\p{L}/, 'means something else with the "u" flag'],
  [/a{/, 'means something else with the "u" flag'],
  [[...type(Number), String], 'items after a spread'],
  [{ [Symbol('s')]: 1 }, 'a symbol key'],
  [endless(), 'a new pattern at every level'],
])('refuses what it cannot express, with its path (%#)', (pattern, what) => {
  const write = () => toJsonSchema({ a: [optional(pattern)] });
  expect(write).toThrow(TypeError);
  expect(write).toThrow(what);
  expect(write).toThrow(', at a[0]');
});

test.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('Ajv on the %s schema agrees with the pattern', (target, Validator) => {
  const ajv = new Validator({ strict: false, addUsedSchema: false });
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      samples(true),
      fc.array(values(true), { maxLength: 4 }),
      ({ pattern, values }, others) => {
        const schema = toJsonSchema(pattern, { target });
        const [theirs, ours] = [ajv.compile(schema), fromJsonSchema(schema)];
        for (const value of [...values, ...others]) {
          const expected = cw.matches(pattern, value);
          expect([theirs(value), ours(value)], JSON.stringify([value, schema])).toEqual([
            expected,
            expected,
          ]);
          seen[expected]++;
        }
      },
    ),
    settings,
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(settings.numRuns);
});

test('withJsonSchema is a schema and a Standard JSON Schema, compiled or not', () => {
  const point = withJsonSchema({ x: Number });
  for (const each of [point, compile(point)]) {
    const { validate, jsonSchema } = each['~standard'];
    expect([each({ x: 1 }), validate({}).issues.length]).toEqual([true, 1]);
    expect(jsonSchema.input({ target: 'draft-07' })).toEqual(
      toJsonSchema({ x: Number }, { target: 'draft-07' }),
    );
    expect(jsonSchema.output({ target: 'draft-2020-12' })).toEqual(toJsonSchema({ x: Number }));
    expect(() => jsonSchema.input({ target: 'openapi-3.0' })).toThrow('cannot write "openapi-3.0"');
  }
});

test.each([
  [cw.email, ['josé@correo.example'], ['josé']],
  [
    cw.url,
    ['https://example.com/wiki/Köln', 'http://example.com/?a=b|c%'],
    ['ftp://example.com', 'http://a b'],
  ],
  [cw.ipv6, ['::1', 'fe80::1%eth0'], ['1.2.3.4']],
  [
    cw.record(Number, _),
    [{ 7: 0, '-0.5': 0, '1e+21': 0, '1.5e-7': 0 }],
    [{ a: 0 }, { '07': 0 }, { '-0': 0 }],
  ],
  [cw.record(anyOf(integer, 'all'), _), [{ '-7': 0, all: 0 }], [{ 1.5: 0 }]],
  [
    cw.template('{a}/{b}{c}--{d}.json'),
    ['a/bc--d.json', '//b/---.json.json'],
    ['a/b--d.json', 'a/bc--.json'],
  ],
])(
  'an export accepts what its pattern accepts, with formats asserted (%#)',
  (pattern, good, bad) => {
    const read = fromJsonSchema(toJsonSchema(pattern), { formats: true });
    for (const check of [type(pattern), read])
      expect([...good, ...bad].filter(check)).toEqual(good);
  },
);

test("a template's regex has one hole that can backtrack, whatever their number", () =>
  expect(toJsonSchema(cw.template('{a}/{b}--{c}.json')).pattern).toBe(
    String.raw`^[\s\S][^/]*/[\s\S](?:(?!--)[\s\S])*--[\s\S]+\.json$`,
  ));

test('allOf of objects is one object, unless one is closed to the keys of another', () => {
  expect(toJsonSchema(allOf({ a: Number, b: String }, { a: gt(0), c: optional(1) }))).toMatchObject(
    {
      type: 'object',
      properties: {
        a: { type: 'number', exclusiveMinimum: 0 },
        b: { type: 'string' },
        c: { const: 1 },
      },
      required: ['a', 'b'],
    },
  );
  expect(toJsonSchema(allOf({ a: gt(0) }, exact({ a: Number })))).toMatchObject({
    required: ['a'],
    additionalProperties: false,
  });
  expect(toJsonSchema(allOf(exact({ a: Number }), { b: String })).allOf).toHaveLength(2);
});

const describes = (schema, target) => schema['~standard'].jsonSchema.output({ target });

test('a schema keeps its Standard JSON Schema through schema', () => {
  expect(describes(cw.schema(withJsonSchema(String)), 'draft-07').type).toBe('string');
  expect(describes(cw.schema(z.string().transform(Number)), 'draft-07').type).toBe('string');
  expect(cw.schema(String)['~standard']).not.toHaveProperty('jsonSchema');
});

test('one that was read offers its document, or its meaning where the draft would change that', () => {
  const document = {
    type: 'object',
    properties: { city: { type: 'string', description: 'Where' } },
  };
  expect(describes(compile(fromJsonSchema(document)), 'draft-07')).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...document,
  });
  const pair = fromJsonSchema({ type: 'array', prefixItems: [{ type: 'string', nullable: true }] });
  expect(describes(pair, 'draft-07').items).toEqual([{ type: ['null', 'string'] }]);
  const closed = fromJsonSchema({ unevaluatedProperties: false });
  expect(describes(closed, 'draft-2020-12').unevaluatedProperties).toBe(false);
  expect(() => describes(closed, 'draft-07')).toThrow('unevaluatedProperties');
});
