import { parseExpressionAt } from 'acorn';
import { protoface } from 'casewise/json-schema';
import { expect, test } from 'vitest';
import { parameterNames } from '../../src/json-schema/protoface/parameter-names.js';

const plugin = {
  type: 'object',
  properties: {
    run: { type: 'function', arguments: ['input', 'done'] },
    at: {
      type: 'object',
      properties: { x: { type: 'number' }, y: { type: 'number' } },
      required: ['x', 'y'],
    },
  },
  required: ['run'],
};

class Runner {
  run(done, input, extra) {
    return [done, input, extra];
  }
}

test.each([
  [{ run: (input, done) => done(input) }, null],
  [new Runner(), null],
  [{ run: (input) => input }, { run: { arguments: true } }],
  [{ run: 1 }, { run: { type: 'function' } }],
  [new (class {})(), { run: { required: true } }],
  [
    { run: new Runner().run, at: { x: '1' } },
    { at: { schema: { x: { type: 'number' }, y: { required: true } } } },
  ],
  ['text', { type: 'object' }],
])('an interface (%#)', (data, validation) => {
  expect(protoface(plugin, data)).toEqual(validation && { validation });
});

test.each([
  [{ type: 'date' }, new Date(), 1, { type: 'date' }],
  [{ type: ['string', 'null'] }, null, 1, { type: ['string', 'null'] }],
  [{ type: 'integer', minimum: 5, multipleOf: 2 }, 6, 3, { minimum: true, multipleOf: true }],
  [{ maximum: 5, exclusiveMaximum: true }, 4, 5, { maximum: true }],
  [{ minLength: 2, pattern: '^a' }, 'ab', 'b', { minLength: true, pattern: true }],
  [{ enum: [1, { a: 1 }] }, { a: 1 }, 2, { enum: true }],
  [{ anyOf: [{ required: ['a'] }, { type: 'null' }] }, null, {}, { anyOf: true }],
  [{ oneOf: [{}, { type: 'null' }] }, 1, null, { oneOf: true }],
  [{ not: { type: 'null' } }, 1, null, { not: true }],
  [{ allOf: [{ type: 'string' }, { maxLength: 1 }] }, 'a', 1, { type: 'string' }],
  [
    { items: { type: 'string' }, uniqueItems: true },
    ['a'],
    [1, 1],
    { uniqueItems: true, schema: { 0: { type: 'string' }, 1: { type: 'string' } } },
  ],
  [{ items: [{}], additionalItems: false }, [1], [1, 2], { additionalItems: true }],
  [
    { additionalProperties: false },
    {},
    JSON.parse('{"__proto__":1}'),
    { schema: { ['__proto__']: { additional: true } } },
  ],
  [
    { dependencies: { a: ['b'] }, maxProperties: 0 },
    {},
    { a: 1 },
    { dependencies: true, maxProperties: true },
  ],
  [
    { properties: { a: { $ref: '#/properties/key' } }, required: ['b'] },
    { b: 1 },
    { b: 1, a: {} },
    { schema: { a: { schema: { b: { required: true } } } } },
  ],
  ...[
    ['alpha', 'aZ', 'a1'],
    ['alphanumeric', 'a1', 'a_'],
    ['identifier', 'a_1-b', 'a b'],
    ['hexadecimal', 'fF0', 'g'],
    ['numeric', '12', '1a'],
    ['uppercase', 'A1', 'a'],
    ['lowercase', 'a1', 'A'],
    ['email', 'a@b.co', 'a'],
  ].map(([format, good, bad]) => [{ format }, good, bad, { format: true }]),
])('the keywords %j', (key, good, bad, errors) => {
  expect(protoface({ properties: { key } }, { key: good })).toBeNull();
  expect(protoface({ properties: { key } }, { key: bad })).toEqual({ validation: { key: errors } });
});

const LISTS = [
  '',
  'a',
  'a, b,',
  ' a /* , x) */ , // y, (\n b ',
  '$, _é, \\u0061b, \\u{62}c',
  'a, ...rest',
  '...[x, y]',
  'async, get, of',
  '{ x, y: [z] = [] }, [p, q] = [1, 2], b',
  'a = f(x, y), b = [1, 2], c = { x, y }',
  "a = \"),x\", b = '\\',y', c",
  'a = `,x${`)${{ y: 1 }.y}`},z`, b',
  'a = /[/),]x/g, b = /\\//, c',
  'a = x / 2, b = y / 3, c',
  'a = (x) / 2, b = [y][0] / 3, c = z++ / 2, d = 1 / 2',
  'a = (x, y) => { if (x) /[,)}]/.test(y); return /[})]/; }, b',
  'a = function (x) { {} /[}]/.test(x); }, b = {} / 2, c = 1 / 2',
  'a = x.in / 2, b = typeof /,/, c = 1 / 2',
  'a = class { m(x, y) {} }, b = x < y, c = y > x',
  'a = 1.5, b = .5 / 2, c = 1 / 2',
];

const FORMS = [
  'function (@) {}',
  'function name /* ( */ (@) { return (x, y) => x; }',
  'async function* name(@) {}',
  '(@) => (x) => x',
  'async (@) => {}',
  '{ method(@) {} }',
  '{ async *method(@) {} }',
  '{ "odd (name"(@) {} }',
  '{ [f(x, "(")](@) {} }',
  '{ class(@) {} }',
  '{ 1(@) {} }',
  'class { constructor(@) {} }',
  'class A extends f({ constructor(x) {} }) { y = this.constructor(x); m(x) {} static constructor(z) {} constructor(@) { super(); } }',
];

test('the parameter reader agrees with acorn', () => {
  const sources = [
    ...FORMS.flatMap((form) => LISTS.map((list) => form.replace('@', () => list))),
    'a => (b) => a',
    'async a => a',
    'async => 1',
    'class {}',
  ];
  for (const source of sources) {
    const node = parseExpressionAt(source, 0, { ecmaVersion: 'latest' });
    const method = node.properties?.[0];
    const fn =
      method?.value ??
      (node.body.type === 'ClassBody'
        ? node.body.body.find(({ kind }) => kind === 'constructor')?.value
        : node);
    const names = (fn?.params ?? []).flatMap(
      (parameter) => (parameter.left ?? parameter.argument ?? parameter).name ?? [],
    );
    expect(
      parameterNames(method ? source.slice(method.start, method.end) : source),
      source,
    ).toEqual(names);
  }
});
