import { readdirSync, readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { validate } from 'casewise';
import { fromJsonSchema } from 'casewise/json-schema';
import { expect, test } from 'vitest';
import { isQuick } from '../support/property.js';

const documents = ['3.0', '3.1'].flatMap((version) => {
  const folder = `node_modules/@readme/oas-examples/${version}/json`;
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => [`${version}/${name}`, JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'))]);
});

const STRAYS = [null, 0, -1, 1.5, 10, 1000, '', 'text', true, [], {}];

/** The `turn`th value that is made to fit a schema. Now and then a part of it is made not to. */
function sample(schema, document, turn, depth = 0) {
  const pick = (list) => list[(turn + depth) % list.length];
  const inner = (part, shift = 0) => sample(part, document, turn + shift, depth + 1);
  if (!schema || depth > 5 || (turn * 7 + depth) % 23 === 22) return pick(STRAYS);
  if (schema.$ref)
    return inner(
      schema.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at?.[key], document),
    );
  if (schema.nullable && turn % 3 === 1) return null;
  if (schema.enum) return pick(schema.enum);
  if (schema.oneOf || schema.anyOf) return inner(pick(schema.oneOf ?? schema.anyOf));
  if (schema.allOf) return Object.assign({}, ...schema.allOf.map((part) => inner(part)));
  if (schema.items) return [inner(schema.items), inner(schema.items, 1)];
  if (schema.properties) {
    return Object.fromEntries(
      Object.entries(schema.properties).map(([key, part], index) => [
        key,
        inner(part, turn && index),
      ]),
    );
  }
  return (
    { string: schema.example ?? 'text', integer: turn, number: turn / 2, boolean: true }[
      schema.type
    ] ?? pick(STRAYS)
  );
}

test.skipIf(isQuick)(
  "the schemas of real OpenAPI documents are built, and give Ajv's answers",
  () => {
    const seen = { schemas: 0, true: 0, false: 0 };
    for (const [name, document] of documents) {
      const ajv = new Ajv2020({ strict: false, validateSchema: false, validateFormats: false });
      ajv.addSchema(document, 'api.json');
      for (const [key, schema] of Object.entries(document.components?.schemas ?? {})) {
        const reference = { $ref: `api.json#/components/schemas/${encodeURIComponent(key)}` };
        let theirs;
        try {
          theirs = ajv.compile(reference);
        } catch {
          continue;
        }
        const schemas = { 'api.json': document };
        const ours = fromJsonSchema(reference, { schemas });
        expect(fromJsonSchema(reference, { schemas, formats: true })).toBeTypeOf('function');
        seen.schemas++;
        for (const value of [
          ...STRAYS,
          ...Array.from({ length: 24 }, (_item, turn) => sample(schema, document, turn)),
        ]) {
          const expected = theirs(value);
          expect(
            [ours(value), validate(ours, value).ok],
            `${name} ${key} ${JSON.stringify(value)}`,
          ).toEqual([expected, expected]);
          seen[expected]++;
        }
      }
    }
    expect(seen.schemas).toBeGreaterThan(300);
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(3000);
  },
);

const pet = (key) => ({
  type: 'object',
  required: ['kind', key],
  properties: { [key]: { type: 'integer', minimum: 0, exclusiveMinimum: true } },
});
const oneOf = ['Cat', 'Dog'].map((name) => ({ $ref: `#/components/schemas/${name}` }));
const discriminator = { propertyName: 'kind', mapping: { puppy: '#/components/schemas/Dog' } };
const api = {
  openapi: '3.0.3',
  components: { schemas: { Cat: pet('lives'), Dog: pet('tricks'), Pet: { oneOf, discriminator } } },
};
const pets = fromJsonSchema({ $ref: 'api#/components/schemas/Pet' }, { schemas: { api } });

test.each([
  [{ kind: 'puppy', lives: 0 }, ['tricks'], 'but it is missing'],
  [{ kind: 'Cat', tricks: 0 }, ['lives'], 'but it is missing'],
  [{ kind: 'Fish' }, ['kind'], 'expected "Cat" or "puppy"'],
  [{ kind: 'Cat', lives: 1, tricks: 1 }, [], 'only one of'],
])('a discriminator picks the failure of %j', (value, path, message) =>
  expect(validate(pets, value).issues).toMatchObject([
    { path, message: expect.stringContaining(message) },
  ]),
);

test('and changes no verdict', () => expect(pets({ kind: 'Fish', lives: 9 })).toBe(true));
