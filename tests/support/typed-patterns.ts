import fc from 'fast-check';

/** The source of a random pattern, and an arbitrary for the source of a value that it matches. */
const sample = (pattern, ...values) => ({ pattern, value: fc.constantFrom(...values) });

const FILE = `new File(['x'], 'a.txt')`;

const LEAVES = [
  sample('String', `'a'`),
  sample(`c.anyOf(1, 'b', null)`, '1', `'b'`, 'null'),
  sample('Date', 'new Date(0)'),
  sample('d.fromText(c.integer)', `'7'`, '8'),
  sample('d.fromText(Date)', `'2024-01-31'`),
  sample(
    'd.fromText({ a: c.every(Number), b: c.nullable(Boolean) })',
    `new URLSearchParams('a[]=1&b=')`,
  ),
  sample('d.trimmed(c.minLength(1))', `' a '`),
  sample('d.withDefault(Number, 1)', 'undefined', '2'),
  sample('d.withDefault({ n: d.withDefault(Number, 1) }, {})', 'undefined', '{}'),
  sample('d.withFallback(Boolean, true)', `'x'`, 'false'),
  sample('z.string().transform((text) => new Set([text]))', `'a'`),
  sample('c.allOf(File, { size: c.lte(9) })', FILE),
  sample('c.allOf({ size: d.transform(Number, String) }, c.instanceOf(File))', FILE),
  sample('c.allOf(c.mapOf(String, d.fromText(Number)), { size: 1 })', `new Map([['a', '1']])`),
  sample('c.allOf(isFile, { size: Number })', FILE),
  sample('c.allOf({ a: d.fromText(Number) }, { b: String })', `{ a: '1', b: 'b', c: 1 }`),
];

const around = (inner, pattern, value = (text) => text) =>
  inner.map((each) => ({ pattern: pattern(each.pattern), value: each.value.map(value) }));

export const typedPattern = fc
  .letrec((tie) => {
    const inner = tie('pattern');
    return {
      pattern: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        { weight: 4, arbitrary: fc.constantFrom(...LEAVES) },
        ...[
          around(
            inner,
            (p) => `{ a: ${p}, b: c.optional(String) }`,
            (v) => `{ a: ${v}, extra: 1 }`,
          ),
          around(
            inner,
            (p) => `{ id: 1, ...c.rest(c.every(${p})) }`,
            (v) => `{ id: 1, more: [${v}] }`,
          ),
          around(
            inner,
            (p) => `[Number, ${p}]`,
            (v) => `[1, ${v}]`,
          ),
          around(
            inner,
            (p) => `c.every(${p})`,
            (v) => `[${v}]`,
          ),
          around(
            inner,
            (p) => `c.record(String, ${p})`,
            (v) => `{ key: ${v} }`,
          ),
          around(
            inner,
            (p) => `c.setOf(${p})`,
            (v) => `new Set([${v}])`,
          ),
          around(inner, (p) => `c.nullable(${p})`),
          around(
            inner,
            (p) => `c.withRule({ a: ${p} }, () => [])`,
            (v) => `{ a: ${v} }`,
          ),
          around(inner, (p) => `d.transform(${p}, (value) => ({ value }))`),
          around(
            inner,
            (p) => `c.pick(d.decoder({ a: ${p}, b: String }), 'a')`,
            (v) => `{ a: ${v}, b: 1 }`,
          ),
          around(
            inner,
            (p) => `c.partial({ a: ${p}, b: d.withDefault(Number, 1) })`,
            (v) => `{ a: ${v} }`,
          ),
        ].map((arbitrary) => ({ weight: 1, arbitrary })),
      ),
    };
  })
  .pattern.chain(({ pattern, value }) => value.map((text) => [pattern, text]));
