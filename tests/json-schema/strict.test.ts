import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import * as cw from 'casewise';
import {
  _,
  allOf,
  anyOf,
  every,
  integer,
  lazy,
  nullable,
  nullish,
  optional,
  record,
} from 'casewise';
import { compile } from 'casewise/compile';
import {
  decoder,
  fromJson,
  fromText,
  transform,
  trimmed,
  withDefault,
  withFallback,
} from 'casewise/decode';
import { annotate, fromJsonSchema, toJsonSchema, withJsonSchema } from 'casewise/json-schema';
import { standardResponseFormat } from 'openai/helpers/standard-schema';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { decoded } from '../support/decoding.js';

const tree = lazy(() => ({ name: optional(String), below: every(tree) }));
const zodTree = z.object({
  name: z.string().optional(),
  get below() {
    return z.array(zodTree);
  },
});
const leaves = { name: null, below: [{ name: null, below: [] }] };

/** Checks that both helpers take the schema, and that neither has to move a keyword into a description. */
function strictly(pattern, loose) {
  const described = withJsonSchema(decoder(pattern), { strict: true, loose });
  const schema = toJsonSchema(pattern, { strict: true, loose });
  const openAi = standardResponseFormat(described, 'answer');
  const { $schema } = schema;
  expect({ ...openAi.json_schema.schema, $schema }).toEqual(schema);
  const untyped = JSON.parse(JSON.stringify(schema), (_key, each) =>
    each?.enum ? { ...each, type: undefined } : each,
  );
  expect({ ...jsonSchemaOutputFormat(schema).schema, $schema }).toEqual(untyped);
  return { allows: addFormats(new Ajv()).compile(schema), described, openAi };
}

test.each([
  [String, 'a'],
  [integer, 1],
  [cw.finite, 1.5],
  [anyOf('a', 'b', 1, null), 1],
  [nullable(every(String)), ['a']],
  [nullish(Boolean), null],
  [optional(anyOf('a', 'b')), null, undefined],
  [optional({ a: optional(Number) }), { a: null }, {}],
  [withDefault(every(String), []), null, []],
  [withDefault(nullable(Number), 1), null],
  [withFallback(integer, 1), null, 1],
  [annotate(optional(String), { description: 'A note', examples: ['a'] }), null, undefined],
  [every({ a: withDefault(Number, 1) }), [{ a: null }], [{ a: 1 }]],
  [allOf(every(String), cw.minLength(1)), ['a']],
  [allOf({ a: String }, { b: optional(Number) }), { a: 'a', b: null }, { a: 'a' }],
  [anyOf({ k: 'a', n: nullable(Number) }, { k: 'b', n: optional(Number) }), { k: 'a', n: null }],
  [
    anyOf({ k: 'a', n: nullable(Number) }, { k: 'b', n: optional(Number) }),
    { k: 'b', n: null },
    { k: 'b' },
  ],
  [anyOf({ a: 1, n: null }, { b: String, n: optional(Number) }), { b: '', n: null }, { b: '' }],
  [cw.exact({ a: 1 }), { a: 1 }],
  [{ a: 1, ..._ }, { a: 1 }],
  [cw.email, 'ada@example.com'],
  [cw.uuid, '123e4567-e89b-12d3-a456-426614174000'],
  [cw.ipv4, '192.0.2.1'],
  [cw.ipv6, '::1'],
  [cw.isoDate, '2024-01-31'],
  [trimmed(), ' a', 'a'],
  [transform(String, (text) => text.length), 'ab', 2],
  [fromJson(Number), '1', 1],
  [
    fromText({ n: optional(integer), at: Date }),
    { n: null, at: '1970-01-01' },
    { at: new Date(0) },
  ],
  [tree, leaves, { below: [{ below: [] }] }],
  [zodTree, leaves, { below: [{ below: [] }] }],
  [
    z.object({ a: z.int().default(1), b: z.email().nullable() }),
    { a: null, b: null },
    { a: 1, b: null },
  ],
  [
    z.discriminatedUnion('k', [z.object({ k: z.literal('a') }), z.object({ k: z.literal('b') })]),
    { k: 'b' },
  ],
  [fromJsonSchema({ type: 'object', properties: { a: { type: 'string' } } }), { a: null }, {}],
])('both providers take it, and what a model writes decodes (%#)', (field, answer, ...expected) => {
  const { allows, described, openAi } = strictly({ field }, false);
  const [result = expected.length ? undefined : answer] = expected;
  expect([allows({ field: answer }), allows({}), allows({ field: answer, more: 1 })]).toEqual([
    true,
    false,
    false,
  ]);
  expect(openAi.$parseRaw(JSON.stringify({ field: answer }))).toEqual({ field: result });
  expect(decoded(described, { field: answer })).toEqual({ field: result });
  expect(compile(described)['~standard'].validate({ field: answer }).value).toEqual({
    field: result,
  });
});

describe.each([
  [cw.between(1, 5), '"minimum"'],
  [cw.text(1), '"minLength"'],
  [/^a/, '"pattern"'],
  [cw.url, '"pattern"'],
  [allOf(every(String), cw.minLength(2)), '"minItems"'],
  [[Number, String], '"minItems"'],
  [record(String, Number), 'keys that are not listed'],
  [{ a: 1, ...cw.rest(String) }, 'keys that are not listed'],
  [Object, 'keys that are not listed'],
  [_, 'a value of any type'],
  [Array, 'a value of any type'],
  [cw.some(1), '"contains"'],
  [allOf(String, cw.not('a')), '"not"'],
  [cw.when(String, () => true), 'the code that checks'],
  [z.url(), '"format"'],
])('what they cannot say (%#)', (field, what) => {
  test('is refused with its place', () => {
    expect(() => toJsonSchema({ in: { field } }, { strict: true })).toThrow(
      new RegExp(`${what}.*, at in\\.field`),
    );
  });

  test('is left out under loose', () => {
    expect(strictly({ field }, true).allows({})).toBe(false);
  });
});

test('the root is one object, and may be recursive', () => {
  expect(strictly(tree, false).allows(leaves)).toBe(true);
  for (const pattern of [String, anyOf({ a: 1 }, { b: 1 })])
    expect(() => toJsonSchema(pattern, { strict: true, loose: true })).toThrow(
      'anything but one object',
    );
});

test('a null for a key that is needed is still an issue, and the output has no nulls', () => {
  const described = withJsonSchema(decoder({ a: String, b: optional(String) }), { strict: true });
  expect(decoded(described, { a: null, b: null }).refused).toEqual([
    'a: expected a string, received null',
  ]);
  expect(described['~standard'].jsonSchema.output({ target: 'draft-07' })).toMatchObject({
    properties: { b: { type: 'string' } },
    required: ['a'],
  });
});

test('a schema that does not decode takes those nulls too', () => {
  const { validate } = withJsonSchema({ a: optional(String) }, { strict: true })['~standard'];
  expect(validate({ a: null, more: 1 })).toStrictEqual({ value: { more: 1 } });
});
