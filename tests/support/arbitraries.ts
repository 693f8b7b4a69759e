import * as cw from 'casewise';
import { convert, fromText, withDefault } from 'casewise/decode';
import fc from 'fast-check';

const ODD_TEXTS = [
  'a',
  'b',
  '',
  '"',
  "'",
  '\\',
  '\u2028',
  '`${x}`',
  '*/',
  '");throw 1//',
  '__proto__',
  'constructor',
  '0',
];
const SYMBOL = Symbol('key');

const jsonPrimitive = fc.oneof(
  fc.constantFrom(...ODD_TEXTS, '😀', '12'),
  fc.constantFrom(0, 1, 2, 1.5, true, false, null),
);
const primitive = fc.oneof(
  { weight: 5, arbitrary: jsonPrimitive },
  fc.constantFrom(undefined, NaN, -0, 1n, SYMBOL),
);
const textKey = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('a', 'b') },
  fc.constantFrom(...ODD_TEXTS),
);

/** A pattern, and values that are likely to match it or nearly so. */
interface Sample {
  pattern: unknown;
  values: unknown[];
}

const sample = (pattern, ...values): Sample => ({ pattern, values });
const nth = ({ values }: Sample, index: number) => values[index % values.length];
const few = (make) => [0, 1, 2, 3].map(make);

function throwsOnTwo(value) {
  if (value === 2) throw new RangeError('two');
  return value !== 1;
}

function recursive(leaf: Sample): Sample {
  const list = cw.lazy(() => ({ value: leaf.pattern, next: cw.nullable(list) }));
  return sample(
    list,
    ...few((n) => ({ value: nth(leaf, 0), next: { value: nth(leaf, n), next: null } })),
  );
}

/** Random patterns of every kind. With `json`, only those that JSON Schema can express. */
export function samples(json = false, converting = !json): fc.Arbitrary<Sample> {
  const scalar = json ? jsonPrimitive : primitive;
  // Ajv counts what an object inherits, and overlooks a missing key that is the empty string.
  const key = json
    ? textKey.filter((name) => name && !(name in Object.prototype))
    : fc.oneof({ weight: 9, arbitrary: textKey }, fc.constant(SYMBOL));
  const name = fc.constantFrom('x', 'y', '"', '__proto__');
  const leaves = [
    sample(cw._, 1),
    sample(String, 'a'),
    sample(Number, 1),
    sample(Boolean, true),
    sample(Array, []),
    sample(Object, {}),
    sample(/^a|\d/g, 'a', '12'),
    sample(/b/y, 'b', 'ab'),
    sample(cw.integer, 1, 1.5),
    sample(cw.between(1, 2), 1, 0),
    sample(cw.gt(1), 2, 1),
    sample(cw.minLength(2), '12', '😀', [1, 2]),
    sample(cw.maxLength(1), '😀', [1, 2]),
    sample(cw.present, 0, ' '),
    sample(cw.startsWith('*'), '*/'),
    sample(cw.integerString, '12'),
    sample(cw.template('{x}.{y}'), 'a.b', '😀.', 'a..'),
    sample(cw.groups(/(?<x>\d)/, 'x'), '12'),
    ...(json
      ? []
      : [sample(throwsOnTwo, 0, 2), sample(Date, new Date(0)), sample(new Date(0), new Date(0))]),
  ];
  return fc.letrec<{ any: Sample }>((tie) => {
    const any = tie('any');
    const list = fc.array(any, { minLength: 1, maxLength: 3 });
    const patterns = (parts) => parts.map(({ pattern }) => pattern);
    const around = (make, wrap = (value) => value) =>
      any.map((inner) => sample(make(inner.pattern), ...inner.values.map(wrap)));
    const object = fc
      .tuple(
        fc.uniqueArray(fc.tuple(key, any), { maxLength: 3, selector: ([k]) => k }),
        fc.option(any, { freq: 2 }),
      )
      .map(([fields, others]) =>
        sample(
          {
            ...Object.fromEntries(fields.map(([k, { pattern }]) => [k, pattern])),
            ...(others && cw.type(others.pattern)),
          },
          ...few((n) =>
            Object.fromEntries([
              ...fields.slice(Number(n === 3)).map(([k, inner]) => [k, nth(inner, n)]),
              ...(n === 1 ? [['z', others ? nth(others, 0) : 1]] : []),
            ]),
          ),
        ),
      );
    const array = fc.array(fc.tuple(any, fc.boolean()), { maxLength: 3 }).map((parts) => {
      const spreads = (index) => parts[index][1] && (!json || index === parts.length - 1);
      return sample(
        parts.flatMap(([{ pattern }], index) =>
          spreads(index) ? [...cw.type(pattern)] : [pattern],
        ),
        ...few((n) =>
          parts
            .flatMap(([inner], index) => Array(spreads(index) ? n % 3 : 1).fill(nth(inner, n)))
            .slice(0, n === 3 ? -1 : undefined),
        ),
      );
    });
    return {
      any: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.oneof(
          scalar.map((value) => sample(value, value)),
          fc.constantFrom(...leaves),
        ),
        { weight: 2, arbitrary: scalar.map((value) => sample(value, value)) },
        { weight: 5, arbitrary: object },
        { weight: 3, arbitrary: array },
        object.map(({ pattern, values }) => sample(cw.exact(pattern), ...values)),
        fc
          .array(any, { minLength: 1, maxLength: 6 })
          .map((parts) =>
            sample(cw.anyOf(...patterns(parts)), ...parts.flatMap(({ values }) => values)),
          ),
        list.map((parts) => sample(cw.allOf(...patterns(parts)), ...parts[0].values)),
        {
          weight: 2,
          arbitrary: fc
            .tuple(name, any)
            .map(([n, { pattern, values }]) => sample(cw.bind(n, pattern), ...values)),
        },
        around(cw.not),
        around(cw.optional),
        around(cw.every, (value) => [value, value]),
        around(cw.some, (value) => [0, value]),
        around(
          (pattern) => cw.record(/a/, pattern),
          (value) => ({ a: value }),
        ),
        any.map(recursive),
        ...(json
          ? []
          : [
              around((pattern) => cw.when(pattern, throwsOnTwo)),
              around(cw.schema),
              around((pattern) => cw.withMessage(pattern, ({ message }) => message)),
              ...(converting
                ? [
                    fc.oneof(
                      around((pattern) => withDefault(pattern, 0)),
                      around(fromText),
                      around(
                        (pattern) => convert([cw._], ([item]) => item, pattern),
                        (value) => [value],
                      ),
                    ),
                  ]
                : []),
              around(cw.setOf, (value) => new Set([value])),
              around(
                (pattern) => cw.mapOf(String, pattern),
                (value) => new Map([['a', value]]),
              ),
            ]),
      ),
    };
  }).any;
}

/** Random values from the same small world as the patterns. */
export function values(json = false): fc.Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 2 },
      json ? jsonPrimitive : primitive,
      fc.array(tie('any'), { maxLength: 3 }),
      fc.array(fc.tuple(textKey, tie('any')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  })).any;
}
