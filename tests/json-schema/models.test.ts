import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { asSchema } from 'ai';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { _, allOf, anyOf, enumOf, every, integer, lazy, not, partial, text, when } from 'casewise';
import { convert, decoder, fromJson, fromText, withDefault } from 'casewise/decode';
import { annotate, fromJsonSchema, toJsonSchema, withJsonSchema } from 'casewise/json-schema';
import { expect, test } from 'vitest';
import * as z from 'zod';

const accepts = (schema, ...values) => {
  const check = new Ajv2020({ strict: false }).compile(schema);
  return values.map((value) => check(value));
};

const weather = withJsonSchema(
  decoder({
    city: annotate(
      when(text(1), (city) => city !== 'Atlantis'),
      { description: 'Where to look' },
    ),
    unit: withDefault(enumOf(['C', 'F']), 'C'),
  }),
  { closed: true },
);

const described = {
  type: 'object',
  properties: {
    city: { type: 'string', minLength: 1, description: 'Where to look' },
    unit: { enum: ['C', 'F'], default: 'C' },
  },
  required: ['city'],
  additionalProperties: false,
};

test('the AI SDK describes a tool by it, and checks a call', async () => {
  const schema = asSchema(weather);
  expect(await schema.jsonSchema).toMatchObject(described);
  expect(await schema.validate({ city: 'Lyon' })).toEqual({
    success: true,
    value: { city: 'Lyon', unit: 'C' },
  });
  expect((await schema.validate({ city: 'Atlantis' })).success).toBe(false);
});

test('an MCP server lists a tool by it, and checks a call', async () => {
  const server = new McpServer({ name: 'weather', version: '1.0.0' });
  server.registerTool('weather', { inputSchema: weather }, ({ city, unit }) => ({
    content: [{ type: 'text', text: `${city} ${unit}` }],
  }));
  const client = new Client({ name: 'client', version: '1.0.0' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  expect((await client.listTools()).tools[0].inputSchema).toMatchObject(described);
  const call = (city) => client.callTool({ name: 'weather', arguments: { city } });
  expect((await call('Lyon')).content).toEqual([{ type: 'text', text: 'Lyon C' }]);
  expect((await call('Atlantis')).isError).toBe(true);
  await client.close();
});

test('closed pools the keys of an allOf, and leaves conditions and spreads open', () => {
  const closed = (pattern) => toJsonSchema(pattern, { closed: true });
  const either = allOf({ a: 1 }, anyOf({ b: 1 }, partial({ c: 1 })));
  expect(accepts(closed(either), { a: 1, b: 1 }, { a: 1 }, { a: 1, d: 1 })).toEqual([
    true,
    true,
    false,
  ]);
  expect(accepts(closed(not({ a: 1 })), { a: 1, b: 1 })).toEqual([false]);
  expect(accepts(closed({ a: {}, ..._ }), { a: {}, b: 1 }, { a: { b: 1 } })).toEqual([true, false]);
  const tree = lazy(() => ({ children: every(tree) }));
  expect(accepts(closed(tree), { children: [{ children: [], x: 1 }] })).toEqual([false]);
  expect(() => closed(allOf(tree, { a: 1 }))).toThrow('cannot be merged');
});

test('loose only ever accepts more', () => {
  const even = when(integer, (n) => n % 2 === 0);
  const pattern = { a: even, b: not({ c: even }), d: Date, e: allOf(String, /a/i) };
  expect(toJsonSchema(pattern, { loose: true }).properties).toEqual({
    a: { type: 'integer' },
    b: {},
    d: {},
    e: { type: 'string' },
  });
  expect(() => toJsonSchema(pattern)).toThrow(TypeError);
});

test("another library's schema is written out, with its references", () => {
  const node = z.object({
    get next() {
      return node.optional();
    },
  });
  const schema = toJsonSchema({ list: node, name: z.string().optional() });
  expect(accepts(schema, { list: { next: {} } }, { list: { next: 1 } }, {})).toEqual([
    true,
    false,
    false,
  ]);
});

test('conversions have an input side and an output side', () => {
  const { jsonSchema } = withJsonSchema(
    decoder({
      page: fromText(withDefault(integer, 1)),
      filter: fromJson({ id: integer }),
      size: convert(String, (each) => each.length, integer),
    }),
  )['~standard'];
  const target = 'draft-2020-12';
  expect(jsonSchema.input({ target })).toMatchObject({
    properties: {
      page: { type: ['integer', 'string'], default: 1 },
      filter: { type: 'string' },
      size: { type: 'string' },
    },
    required: ['filter', 'size'],
  });
  expect(jsonSchema.output({ target })).toMatchObject({
    properties: {
      page: { type: 'integer' },
      filter: { type: 'object' },
      size: { type: 'integer' },
    },
    required: ['page', 'filter', 'size'],
  });
});

test('what was read keeps its annotations at any depth', () => {
  const place = fromJsonSchema({
    type: 'object',
    title: 'Place',
    properties: { kind: { const: 'a', description: 'Tag' } },
  });
  expect(toJsonSchema(every({ place })).items.properties.place).toMatchObject({
    title: 'Place',
    properties: { kind: { const: 'a', description: 'Tag' } },
  });
});
