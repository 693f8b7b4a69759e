/** Programs with one large pattern, each of which compiles only if every call gives the right type. */

const upTo = (count) => Array.from({ length: count }, (_item, index) => index);

const IMPORTS = `import * as c from 'casewise';
import * as d from 'casewise/decode';
declare const input: unknown;`;

/** `read` leads from the result to a part, which must be a `type` and nothing wider. */
const uses = (pattern, read, type, decoded = type) => `${IMPORTS}
const pattern = ${pattern};
const parsed: ${type} = c.parse(pattern, input)${read};
const built: ${type} = c.parse(c.schema(pattern), input)${read};
const guarded: ${type} | 0n = c.matches(pattern, input) ? input${read} : 0n;
const inferred: ${type} = (input as c.Infer<typeof pattern>)${read};
const decoded: ${decoded} = d.decode(pattern, input)${read};
const again: ${decoded} = d.decode(d.decoder(pattern), input)${read};
// @ts-expect-error it is not \`any\`
const wrong: symbol = d.decode(pattern, input)${read};
export {};`;

const FIELDS = ['String', 'c.optional(Number)', 'c.nullable(c.every(String))', '{ id: Number }'];
const literals = (count) => upTo(count).map((n) => `'v${n}'`);

/** Each level is an object, an `optional` and an `every`. */
const nested = (levels, innermost) =>
  upTo(levels).reduce((inner) => `{ id: Number, in: c.optional(c.every(${inner})) }`, innermost);
const down = (levels) => '.in![0]!'.repeat(levels);

const covering = (count, pattern) => `
c.match.exhaustive(input as ${literals(count).join(' | ')})([${pattern}, () => 1]);
c.match.exhaustive(input as { v: ${literals(count).join(' | ')} })([pattern, () => 1]);
// @ts-expect-error one is left
c.match.exhaustive(input as ${literals(count + 1).join(' | ')})([${pattern}, () => 1]);`;

const choosing = (write) => (count) =>
  uses(`{ v: ${write(count)} } as const`, '.v', literals(count).join(' | ')) +
  covering(count, 'pattern.v');

export const LARGE_PATTERNS: [name: string, size: number, source: (size: number) => string][] = [
  [
    'keys',
    1000,
    (count) =>
      uses(
        `{ ${upTo(count).map((n) => `k${n}: ${FIELDS[n % 4]}`)}, last: d.withDefault(Number, 1) } as const`,
        '.last',
        'number | undefined',
        'number',
      ),
  ],
  ['literals in anyOf', 1000, choosing((count) => `c.anyOf(${literals(count)})`)],
  ['literals in enumOf of a list', 1000, choosing((count) => `c.enumOf([${literals(count)}])`)],
  [
    'literals in enumOf of an object',
    1000,
    choosing((count) => `c.enumOf({ ${literals(count).map((text) => `${text}: ${text}`)} })`),
  ],
  [
    'tagged alternatives',
    200,
    (count) =>
      uses(
        `c.anyOf(${upTo(count).map((n) => `{ tag: 't${n}', at: Number, k${n}: String }`)})`,
        '.at',
        'number',
      ),
  ],
  ['levels', 30, (levels) => uses(nested(levels, 'String'), down(levels), 'string')],
  [
    'levels around a conversion',
    30,
    (levels) => uses(nested(levels, 'd.fromJson(Number)'), down(levels), 'string', 'number'),
  ],
  [
    'levels around a predicate',
    30,
    (
      levels,
    ) => `${uses(nested(levels, 'c.allOf(String, (s: string) => !s)'), down(levels), 'string')}
const unsafe = ${nested(levels, '(s: string) => !s')};
// @ts-expect-error the predicate can be given anything
d.decode(unsafe, input);`,
  ],
];
