import fc from 'fast-check';

/** A pattern, and values that are likely to match it or nearly so, all as source text. */
export interface Sample {
  pattern: string;
  values: string[];
}

export const IMPORTS =
  '_, allOf, anyOf, bind, every, exact, gt, integer, is, isNil, isString, match, matches, matchTag, not, nullable, nullish, optional, otherwise, record, rest, select, some, template, type, when';

/** What the printed programs refer to. `log` notes each evaluation and each call of the user's code. */
export const PRELUDE = `
const log = [];
const noted = (label, value) => (log.push(label), value);
const asking = (label, answer) => (value) => (log.push([label, value]), answer(value));
const odd = (value) => { if (value === 2) throw new RangeError('two'); return value !== 1 && value !== 'a'; };
const Kind = { A: 'a', One: 1, None: undefined, Nan: NaN, Named: bind('x', String), Picked: select(Number), Maybe: optional(true) };
class Point { a = 1; }
const foreign = { '~standard': { vendor: 'other', validate: asking('foreign', (v) => (v === undefined || v === 1 ? {} : { issues: [] })) } };
const flipping = asking('flip', (value) => { if (value && typeof value === 'object') value.a = 'b'; return false; });`;

const sample = (pattern: string, ...values: string[]): Sample => ({ pattern, values });
const nth = ({ values }: Sample, index: number) => values[index % values.length];
const few = (make: (index: number) => string) => [0, 1, 2, 3].map(make);

const LITERALS = [
  "'a'",
  "'b'",
  '`b`',
  "'\\u2028\"'",
  '1',
  '2',
  '-0',
  '-1.5',
  '1n',
  'true',
  'null',
  'undefined',
  'void 0',
  'NaN',
];
const KEYS = ['a', 'a', 'b', 'b', '0', "'x y'", 'constructor'];

const LEAVES = [
  sample('_', '1'),
  sample('String', "'a'"),
  sample('Number', '1'),
  sample('Array', '[]'),
  sample("[1, ..._, 'a']", "[1, 'a']", "[1, 2, 2, 'a']", '[1]'),
  sample('Object', '{}'),
  sample('isString', "'a'"),
  sample('isNil', 'null', 'undefined'),
  sample('integer', '1', '1.5'),
  sample('gt(1)', '2', '1'),
  sample('/^a/g', "'a'", "'b'"),
  sample("template('{x}.{y}')", "'a.b'", "'a'"),
  sample(`anyOf(${LITERALS})`, 'NaN', '3'),
  sample('Kind.A', "'a'"),
  sample('{ a: Kind.A }', "{ a: 'a' }", "{ a: 'b' }"),
  sample("{ a: 'b' }", "{ a: 'a' }", "{ a: 'b' }"),
  sample('Kind.One', '1'),
  sample('Kind.None', 'undefined'),
  sample('Kind.Nan', 'NaN'),
  sample('Date', 'new Date(0)'),
  sample('anyOf(Kind.A, Kind.One)', "'a'", '1'),
  sample('function (v) { return noted("function", odd(v)); }', '0', '1'),
  sample('Point', 'new Point()'),
  sample('foreign', '1', '2'),
  sample('flipping', '{}'),
  sample("asking('p', odd)", '0', '1', '2'),
  sample("(v) => noted('arrow', odd(v))", '0', '1'),
  sample("when((v) => noted('when', odd(v)))", '0', '1'),
];

export function samples(): fc.Arbitrary<Sample> {
  const name = fc.constantFrom("'x'", "'y'", "'__proto__'");
  return fc.letrec<{ any: Sample }>((tie) => {
    const any = tie('any');
    const around = (write: (pattern: string) => string, wrap = (value: string) => value) =>
      any.map(({ pattern, values }) => sample(write(pattern), ...values.map(wrap)));
    const several = (helper: string) =>
      fc
        .array(any, { minLength: 1, maxLength: 3 })
        .map((parts) =>
          sample(
            `${helper}(${parts.map(({ pattern }) => pattern)})`,
            ...parts.flatMap(({ values }) => values),
          ),
        );
    const object = fc
      .tuple(
        fc.array(fc.tuple(fc.constantFrom(...KEYS), any), { maxLength: 3 }),
        fc.option(any, { freq: 2 }),
        fc.nat(2),
      )
      .map(([fields, others, spreads]) => {
        const rest = others && !spreads ? [`...type(${others.pattern})`] : [];
        return sample(
          `{ ${[...fields.map(([key, { pattern }]) => `${key}: ${pattern}`), ...rest]} }`,
          ...few(
            (n) =>
              `{ ${[...fields.slice(Number(n === 3)).map(([key, inner]) => `${key}: ${nth(inner, n)}`), ...(n === 1 && others ? [`z: ${nth(others, 0)}`] : [])]} }`,
          ),
        );
      });
    const array = fc
      .array(fc.tuple(any, fc.nat(2)), { maxLength: 3 })
      .map((parts) =>
        sample(
          `[${parts.map(([{ pattern }, roll]) => (roll ? pattern : `...rest(${pattern})`))}]`,
          ...few(
            (n) =>
              `[${parts.flatMap(([inner, roll]) => Array(roll ? 1 : n % 3).fill(nth(inner, n))).slice(0, n === 3 ? -1 : undefined)}]`,
          ),
        ),
      );
    return {
      any: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.oneof(
          fc.constantFrom(...LITERALS).map((literal) => sample(literal, literal)),
          fc.constantFrom(...LEAVES),
        ),
        { weight: 3, arbitrary: fc.constantFrom(...LEAVES) },
        { weight: 7, arbitrary: object },
        { weight: 3, arbitrary: array },
        {
          weight: 3,
          arbitrary: fc
            .tuple(name, any)
            .map(([n, { pattern, values }]) => sample(`bind(${n}, ${pattern})`, ...values)),
        },
        several('anyOf'),
        several('allOf'),
        fc
          .constantFrom('not', 'optional', 'nullable', 'nullish', 'type', 'exact')
          .chain((helper) => around((pattern) => `${helper}(${pattern})`)),
        around((pattern) => `noted('hole', ${pattern})`),
        around((pattern) => `when(${pattern}, (v) => noted('then', odd(v)))`),
        around(
          (pattern) => `every(${pattern})`,
          (value) => `[${value}, ${value}]`,
        ),
        around(
          (pattern) => `some(${pattern})`,
          (value) => `[0, ${value}]`,
        ),
        around(
          (pattern) => `record(/a/, ${pattern})`,
          (value) => `{ a: ${value} }`,
        ),
      ),
    };
  }).any;
}

/** The ways to write case number `n`. */
export const CASE_FORMS: ((pattern: string, n: number) => string)[] = [
  (pattern, n) => `[${pattern}, (v, c) => [${n}, Object.entries(c)]]`,
  (pattern, n) =>
    `is(${pattern}, function (v) { return [${n}, this, Object.entries(arguments[1])]; })`,
  (pattern, n) => `[${pattern}, (v) => [${n}, v]]`,
  (pattern, n) => `[${pattern}, noted('handler ${n}', (v, c) => [${n}, Object.entries(c)])]`,
  (pattern, n) =>
    `is(${pattern}, (v, c) => noted(['condition', Object.entries(c)], c.x !== 1 && v), (v, c) => [${n}, Object.entries(c)])`,
  (pattern, n) => `is(${pattern}, noted('made', flipping), () => ${n})`,
];
