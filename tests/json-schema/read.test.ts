import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import { _, match, validate, ValidationError } from 'casewise';
import { compile } from 'casewise/compile';
import { fromJsonSchema, toJsonSchema } from 'casewise/json-schema';
import { describe, expect, test } from 'vitest';
import { samplePayloads } from '../../examples/webhook-samples.js';
import { table } from '../support/paths.js';
import { isQuick } from '../support/property.js';

const [DRAFT_4, DRAFT_7] = [
  'http://json-schema.org/draft-04/schema#',
  'http://json-schema.org/draft-07/schema#',
];
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema';
const [text, number] = [{ type: 'string' }, { type: 'number' }];

const rows = [
  ['true', true, [1, null], []],
  ['false', false, [], [1]],
  ['types', { type: ['integer', 'null', 'boolean'] }, [1, null, false], [1.5, '1']],
  [
    'keywords without a type',
    { minimum: 1, maxLength: 1, required: ['a'] },
    [1, '😀', { a: null }, [], null],
    [0, 'ab', {}],
  ],
  ['exclusive bounds', { exclusiveMinimum: 0, exclusiveMaximum: 2 }, [1], [0, 2]],
  [
    'exclusive bounds in draft-04',
    { $schema: DRAFT_4, minimum: 0, exclusiveMinimum: true, maximum: 2 },
    [1, 2],
    [0],
  ],
  ['multipleOf', { multipleOf: 0.1 }, [0.3, 1e300, -7], [0.35]],
  ['pattern', { pattern: '^\\p{L}.$' }, ['é😀'], ['1a']],
  [
    'const and enum',
    { enum: [1, { a: [1], b: 2 }, null], not: { const: null } },
    [1, { b: 2, a: [1] }],
    [true, null, { a: [1] }],
  ],
  ['tuples', { prefixItems: [text, number], items: false }, [[], ['a', 1]], [[1], ['a', 1, 2]]],
  [
    'tuples in draft-07',
    { $schema: DRAFT_7, items: [text], additionalItems: number },
    [['a', 1]],
    [['a', 'b']],
  ],
  ['contains', { contains: text }, [[1, 'a']], [[1], []]],
  [
    'counted contains',
    { contains: text, minContains: 2, maxContains: 2 },
    [['a', 1, 'b']],
    [['a'], ['a', 'b', 'c']],
  ],
  [
    'uniqueItems',
    { uniqueItems: true },
    [[1, '1', [1], { a: 1 }, '[1]']],
    [
      [0, -0],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
  [
    'additionalProperties',
    { properties: { a: text }, required: ['b'], additionalProperties: number },
    [{ b: 1, c: 2 }],
    [{ b: 'x' }, { a: 1, b: 1 }],
  ],
  [
    'patternProperties',
    { properties: { a: true }, patternProperties: { '^x': number }, additionalProperties: false },
    [{ a: 1, x1: 1 }],
    [{ x1: 'a' }, { b: 1 }],
  ],
  [
    'inherited names',
    JSON.parse('{"required":["toString","__proto__"]}'),
    [JSON.parse('{"toString":1,"__proto__":1}')],
    [{}],
  ],
  [
    'propertyNames and sizes',
    { propertyNames: { maxLength: 1 }, minProperties: 1 },
    [{ a: 1 }],
    [{ ab: 1 }, {}],
  ],
  [
    'dependencies',
    { dependentRequired: { a: ['b'] }, dependentSchemas: { b: { maxProperties: 2 } } },
    [{ a: 1, b: 1 }, {}],
    [{ a: 1 }, { b: 1, c: 1, d: 1 }],
  ],
  ['nullable', { type: 'string', nullable: true, minLength: 1 }, ['a', null], ['', 1]],
  ['nullable with an enum', { type: 'string', nullable: true, enum: ['a'] }, ['a'], [null]],
  [
    'later keywords',
    { $schema: DRAFT_4, oneOf: [{ const: 'a' }, { exclusiveMinimum: 1, type: 'number' }] },
    ['a', 2],
    ['b', 1],
  ],
  [
    'a later name that holds something else',
    { $schema: DRAFT_4, if: 'text', contains: 1 },
    [[]],
    [],
  ],
  [
    'a metaschema with no version',
    { $schema: 'http://json-schema.org/schema#', items: [text] },
    [['a']],
    [[1]],
  ],
  [
    "OpenAPI 3.1's dialect",
    { $schema: 'https://spec.openapis.org/oas/3.1/dialect/base', ...text },
    ['a'],
    [1],
  ],
  [
    '$dynamicRef',
    {
      $id: 'https://example.com/texts',
      $ref: 'list',
      $defs: {
        item: { $dynamicAnchor: 'item', ...text },
        list: {
          $id: 'list',
          items: { $dynamicRef: '#item' },
          $defs: { item: { $dynamicAnchor: 'item' } },
        },
      },
    },
    [['a']],
    [[1]],
  ],
  [
    '$recursiveRef',
    {
      $schema: DRAFT_2019,
      $id: 'https://example.com/short',
      $recursiveAnchor: true,
      $ref: 'tree',
      maxItems: 1,
      $defs: { tree: { $id: 'tree', $recursiveAnchor: true, items: { $recursiveRef: '#' } } },
    },
    [[[[]]]],
    [[[[], []]]],
  ],
  ['old dependencies', { dependencies: { a: ['b'] } }, [{ b: 1 }], [{ a: 1 }]],
  ['oneOf', { oneOf: [{ type: 'integer' }, { minimum: 2 }] }, [1, 2.5], [3, 1.5]],
  [
    'anyOf and allOf',
    { anyOf: [text, number], allOf: [{ minLength: 1 }, { minimum: 1 }] },
    ['a', 1],
    ['', 0, null],
  ],
  ['if', { if: text, then: { minLength: 1 }, else: number }, ['a', 1], ['', null]],
  ['recursion', { type: 'array', items: { $ref: '#' } }, [[[], [[]]]], [[[1]]]],
  [
    'siblings of $ref',
    { $ref: '#/$defs/a~1b%25', minLength: 1, $defs: { 'a/b%': text } },
    ['a'],
    ['', 1],
  ],
  [
    'siblings of $ref in draft-07',
    { $schema: DRAFT_7, $ref: '#/definitions/a', minLength: 1, definitions: { a: text } },
    [''],
    [1],
  ],
  [
    '$id and $anchor',
    {
      $id: 'https://example.com/a/root',
      $ref: 'b/c#it',
      $defs: { c: { $id: 'b/c', items: [{ $anchor: 'it', ...text }] } },
    },
    ['a'],
    [1],
  ],
];

table(
  'a JSON Schema',
  rows.map(([name, schema, ...values]) => [name, fromJsonSchema(schema), ...values]),
);

table(
  'a JSON Schema, written out and read again',
  rows.map(([name, schema, ...values]) => [
    name,
    fromJsonSchema(toJsonSchema(fromJsonSchema(schema))),
    ...values,
  ]),
);

table(
  'formats',
  [
    ['date-time', '2024-01-31T09:30:00Z', '2024-02-30T09:30:00Z'],
    ['time', '09:30:00+01:00', '09:30'],
    ['duration', 'P1DT2H', 'PT'],
    ['email', 'a@b.co', 'é@b.co'],
    ['idn-email', 'é@b.co', 'é'],
    ['hostname', 'localhost', 'a_b'],
    ['ipv6', '::1', '::1%eth0'],
    ['uri', 'urn:a:b', '/relative'],
    ['uri-reference', '../a#b', 'a%2'],
    ['iri', 'https://bücher.example', 'a b:c'],
    ['uri-template', '/a/{id}', '/a/{id'],
    ['json-pointer', '/a~1b', '/a~2'],
    ['relative-json-pointer', '1/a', '/a'],
    ['regex', '^a+$', '('],
  ].map(([format, good, bad]) => [
    format,
    fromJsonSchema({ format }, { formats: true }),
    [good, 1],
    [bad],
  ]),
);

const closed = {
  allOf: [{ properties: { id: number } }],
  anyOf: [{ properties: { name: text }, required: ['name'] }, { properties: { code: number } }],
  if: { required: ['card'], properties: { card: text } },
  then: { properties: { cvc: number } },
  unevaluatedProperties: false,
};
const listed = { prefixItems: [number], contains: text, unevaluatedItems: { type: 'null' } };

table('what no keyword evaluated', [
  [
    'keys',
    fromJsonSchema(closed),
    [{ id: 1, name: 'a', code: 1 }, { card: 'a', cvc: 1 }, 1],
    [{ other: 1 }, { cvc: 1 }, { name: 'a', code: 'b' }],
  ],
  ['items', fromJsonSchema(listed), [[1, 'a', null], {}], [[1, 'a', 2]]],
]);

const lines = (schema, value, options?) =>
  new ValidationError(validate(fromJsonSchema(schema, options), value).issues).message.split('\n');

test.each([
  [
    { items: closed },
    [{ id: 'a', other: 1 }],
    [
      '[0].id: expected a finite number, received a string',
      '[0].other: unexpected key, which holds a number',
    ],
  ],
  [listed, [1, 'a', 2], ['[2]: expected null, received a number']],
  [
    { anyOf: [{ required: ['email'] }, { required: ['phone'] }] },
    {},
    ['expected an object with the key "email" or "phone", received an object'],
  ],
])('explains %j', (schema, value, expected) => expect(lines(schema, value)).toEqual(expected));

test('a metaschema can leave a vocabulary out', () => {
  const $vocabulary = {
    'https://json-schema.org/draft/2020-12/vocab/applicator': true,
    'https://example.com/odd': false,
  };
  const schemas = { 'https://example.com/meta': { $vocabulary } };
  const pattern = fromJsonSchema(
    { $schema: 'https://example.com/meta', properties: { a: { minimum: 9 }, b: false } },
    { schemas },
  );
  expect([{ a: 1 }, { b: 1 }].map(pattern)).toEqual([true, false]);
});

const formats = {
  slug: /^[a-z-]+$/,
  int32: (n) => n === (n | 0),
  upper: (s) => s === s.toUpperCase(),
};

table(
  'formats of your own',
  [
    [{ format: 'slug' }, ['a-b', 1], ['A']],
    [{ type: 'integer', format: 'int32', nullable: true }, [1, null], [2 ** 31]],
    [{ format: 'upper' }, ['A', 1, null], ['a']],
    [{ format: 'email' }, ['a@b.co'], ['a']],
    [{ format: 'colour' }, ['anything'], []],
  ].map(([schema, ...values]) => [schema.format, fromJsonSchema(schema, { formats }), ...values]),
);

test.each(['items', 'not'])(
  'a schema that is nested too deep under %s is refused by name',
  (keyword) => {
    const nest = (levels) =>
      Array(levels)
        .fill(0)
        .reduce((inner) => ({ [keyword]: inner }), {});
    expect(fromJsonSchema(nest(512))([])).toBe(true);
    expect(() => fromJsonSchema(nest(100_000))).toThrow(
      /nested past the depth limit of 512 levels, at #.{0,210}$/,
    );
  },
);

test('a value that is not JSON equals only itself', () => {
  const date = new Date(0);
  expect(
    [
      [date, new Date(0)],
      [date, date],
    ].map(fromJsonSchema({ uniqueItems: true })),
  ).toEqual([true, false]);
});

test('format is only an annotation by default', () =>
  expect(fromJsonSchema({ format: 'email' })('a')).toBe(true));

test('schemas gives the documents that references name', () => {
  const schemas = {
    'user.json': { required: ['id'] },
    'https://example.com/all': { $defs: { a: { $id: 'inner', ...text } } },
  };
  const schema = {
    anyOf: [{ type: 'object', $ref: 'user.json' }, { $ref: 'https://example.com/inner' }],
  };
  for (const given of [schemas, new Map(Object.entries(schemas))]) {
    expect([{ id: 1 }, {}, 'a', 1].filter(fromJsonSchema(schema, { schemas: given }))).toEqual([
      { id: 1 },
      'a',
    ]);
  }
});

test('draft serves only where there is no $schema', () => {
  const schema = { $ref: '#/definitions/any', minimum: 3, definitions: { any: {} } };
  expect(fromJsonSchema(schema, { draft: 'draft-04' })(2)).toBe(true);
  expect(fromJsonSchema({ $schema: DRAFT_2019, ...schema }, { draft: 'draft-04' })(2)).toBe(false);
});

test.each([
  [
    { properties: { 'a/b': { $dynamicRef: '#a' } } },
    'cannot resolve $ref "#a", at #/properties/a~1b',
  ],
  [
    { $schema: 'https://example.com/meta' },
    'the required vocabulary https://example.com/odd is not known',
    {
      schemas: { 'https://example.com/meta': { $vocabulary: { 'https://example.com/odd': true } } },
    },
  ],
  [{ $schema: 'https://example.com/meta' }, 'pass that metaschema in the `schemas` option'],
  [{ $ref: 'http://json-schema.org/draft-03/schema#' }, 'in the `schemas` option'],
  [{}, '`formats` must be', { formats: [] }],
  [{}, 'unknown draft "draft-05"', { draft: 'draft-05' }],
  [{}, '`schemas` must map', { schemas: [] }],
  [{ $ref: '#/$defs/none' }, 'cannot resolve $ref "#/$defs/none", at #'],
  [{ $ref: 'https://example.com/a' }, 'nothing is fetched'],
  [{ $ref: '#/%' }, 'is not a URI'],
  [{ $ref: '#' }, 'a $ref loop that consumes no data'],
  [
    {
      properties: { a: { $ref: '#/$defs/b' } },
      allOf: [{ $ref: '#/$defs/b' }],
      $defs: { b: { not: { $ref: '#' } } },
    },
    'a $ref loop',
  ],
  ['string', 'a schema must be an object or a boolean, not a string'],
  [{ items: [text] }, 'not an array of 1 item, at #/items'],
  [{ type: 'text' }, '"type" must be one or more of'],
  [{ minimum: '1' }, '"minimum" must be a number'],
  [{ type: 'number', minLength: -1 }, '"minLength" must be a whole number'],
  [{ multipleOf: 0 }, '"multipleOf" must be greater than 0'],
  [{ exclusiveMinimum: true }, '"exclusiveMinimum" must be a number'],
  [{ $schema: DRAFT_4, exclusiveMinimum: true }, 'must be given with "minimum"'],
  [{ required: true }, '"required" must be an array of strings'],
  [{ dependentRequired: { a: 'b' } }, '"dependentRequired" must be'],
  [{ anyOf: [] }, '"anyOf" must be an array of one schema or more'],
  [{ enum: 'a' }, '"enum" must be an array'],
  [{ pattern: '(' }, '"pattern" must be a valid regular expression'],
])('refuses %j', (schema, message, options?) => {
  expect(() => fromJsonSchema(schema, options)).toThrow(TypeError);
  expect(() => fromJsonSchema(schema, options)).toThrow(message);
});

test('failures explain themselves, with paths', () => {
  const pet = (kind, key) => ({
    type: 'object',
    properties: { kind: { type: 'string', const: kind }, [key]: { type: 'integer', minimum: 0 } },
    required: ['kind', key],
    additionalProperties: false,
  });
  const pets = fromJsonSchema({
    items: { oneOf: [{ $ref: '#/$defs/cat' }, pet('dog', 'tricks'), number, { type: 'integer' }] },
    $defs: { cat: pet('cat', 'lives') },
  });
  const { issues } = validate(pets, [
    { kind: 'cat', lives: -1, wings: 2 },
    { kind: 'fish' },
    { kind: 'dog' },
    1,
  ]);
  expect(new ValidationError(issues).message.split('\n')).toEqual([
    '[0].lives: expected a number of at least 0, received a number',
    '[0].wings: unexpected key, which holds a number',
    '[1].kind: expected "cat" or "dog", received a string',
    '[2].tricks: expected an integer and a number of at least 0, but it is missing',
    '[3]: expected a value that matches only one of the "oneOf" schemas, received a number',
  ]);
  expect(match([1.5])([pets, () => 'pets'], [_, () => 'other'])).toBe('pets');
});

describe('large schemas and values', () => {
  const definitions = (count, make) => ({
    $ref: '#/$defs/0',
    $defs: {
      ...Array.from({ length: count }, (_item, n) => make({ $ref: `#/$defs/${n + 1}` })),
      [count]: number,
    },
  });

  test('a definition is translated, compiled and written once, however often it is used', () => {
    const pattern = fromJsonSchema(
      definitions(45, (next) => ({ type: 'object', properties: { a: next, b: next } })),
    );
    expect([pattern({ a: { b: {} } }), compile(pattern)({ a: { b: 1 } })]).toEqual([true, false]);
    expect(JSON.stringify(toJsonSchema(pattern)).length).toBeLessThan(1_000_000);
  });

  test('a chain of 5,000 definitions does not overflow the stack', () => {
    expect(
      fromJsonSchema(definitions(5000, (next) => ({ type: 'array', items: next })))([[[]]]),
    ).toBe(true);
  });

  test('recursion through oneOf follows the depth limit', () => {
    const nested = fromJsonSchema({ oneOf: [number, { type: 'array', items: { $ref: '#' } }] });
    const nest = (levels) =>
      Array(levels)
        .fill(0)
        .reduce((value) => [value], 1);
    expect(nested(nest(512))).toBe(true);
    expect(() => nested(nest(100_000))).toThrow(/depth limit/);
    expect(validate(nested, nest(100_000)).issues[0].message).toContain('depth limit');
    expect(() => fromJsonSchema({ uniqueItems: true })([nest(100_000)])).toThrow(/depth limit/);
  });

  test('uniqueItems and enum take 100,000 items', () => {
    const items = Array.from({ length: 100_000 }, (_item, id) => (id % 2 ? { id } : `id${id}`));
    const pattern = fromJsonSchema({ uniqueItems: true, items: { enum: items } });
    expect([pattern(items), pattern([...items, { id: 1 }]), compile(pattern)(items)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(validate(pattern, [...items, 'other']).issues).toMatchObject([{ path: [100_000] }]);
  });

  test.skipIf(isQuick)("GitHub's webhook schema gives Ajv's answers on the real payloads", () => {
    const schema = createRequire(import.meta.url)('@octokit/webhooks-schemas');
    const payloads = samplePayloads();
    const ajv = new Ajv({ strict: false, validateFormats: false }).compile(schema);
    const expected = payloads.map((payload) => ajv(payload));
    const pattern = fromJsonSchema(schema);
    expect(new Set(expected).size).toBe(2);
    for (const check of [pattern, compile(pattern), (payload) => validate(pattern, payload).ok]) {
      expect(payloads.map((payload) => check(payload))).toEqual(expected);
    }
  });
});
