import { fromJsonSchema } from 'casewise/json-schema';
import { expect, test } from 'vitest';
import { META_SCHEMAS } from '../../src/json-schema/drafts.js';

const verdicts = (pattern, ...values) => values.map((value) => pattern(value));

test.each(['https://example.com/s/name.json', 'name.json'])(
  "a root's $id is the base of the $ref beside it, with the document given as %s",
  (uri) => {
    const root = { $id: 'https://example.com/s/app.json', $ref: 'name.json' };
    const pattern = fromJsonSchema(root, {
      draft: 'draft-07',
      schemas: { [uri]: { type: 'string' } },
    });
    expect(verdicts(pattern, 'a', 1)).toEqual([true, false]);
  },
);

test.each(Object.values(META_SCHEMAS))('%s needs no option', ($ref) => {
  const inner = (type) => ({ properties: { a: { type } } });
  expect(verdicts(fromJsonSchema({ $ref }), inner('string'), inner(7))).toEqual([true, false]);
});

const inApi = (name, schemas, options = {}) =>
  fromJsonSchema(
    { $ref: `api.json#/components/schemas/${name}` },
    {
      ...options,
      schemas: { 'api.json': { openapi: '3.0.3', components: { schemas } }, ...options.schemas },
    },
  );

test('OpenAPI 3.0 keeps its dialect in the files that it refers to', () => {
  const schemas = {
    'a.json': { A: { $ref: 'b.json', maximum: 0 } },
    'b.json': { minimum: 0, exclusiveMinimum: true },
  };
  expect(verdicts(inApi('A', { A: { $ref: 'a.json#/A' } }, { schemas }), 1, 0)).toEqual([
    true,
    false,
  ]);
});

test('direction excuses the keys of the other side, wherever they are required', () => {
  const schemas = {
    Id: { type: 'integer', readOnly: true },
    Base: { properties: { id: { $ref: '#/components/schemas/Id' }, pin: { writeOnly: true } } },
    User: { allOf: [{ $ref: '#/components/schemas/Base' }, { required: ['id', 'pin'] }] },
  };
  const on = (direction) => verdicts(inApi('User', schemas, { direction }), { pin: 1 }, { id: 1 });
  expect([on('request'), on('response'), on(undefined)]).toEqual([
    [true, false],
    [false, true],
    [false, false],
  ]);
  expect(() => on('up')).toThrow('`direction` must be');
});

test('nothing is copied out that would mean something else, or dangle', () => {
  const written = (schema, options) =>
    fromJsonSchema(schema, options)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
  const unused = { type: 'string', definitions: { pair: { items: [{}, {}] } } };
  expect(written(unused, { draft: 'draft-07' })).not.toHaveProperty('definitions');
  const external = { type: 'object', properties: { a: { $ref: 'no.json' } } };
  expect(written(external, { schemas: { 'no.json': false } }).properties).toEqual({
    a: { not: {} },
  });
});
