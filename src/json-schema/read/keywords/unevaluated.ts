import { anything } from '../../../engine/anything.js';
import { applying } from '../../../engine/composite-check.js';
import { getOrCreate } from '../../../engine/get-or-create.js';
import { hasKey, isArray, isObject } from '../../../engine/inspect-value.js';
import type { Parts, Visit } from '../../../engine/shape.js';
import { nothing } from '../../../patterns/exact.js';
import type { Reader } from '../keyword-reader.js';
import { onlyRefers, type Located } from '../scope.js';
import { itemKeywords } from './arrays.js';
import { referred } from './references.js';

/** Whether a schema's own keywords evaluate a key or an index of the value. */
type Evaluates = (key: never, part: unknown, holds: Visit) => boolean;

/** A schema that applies to the same value as another. `true` and `false` have no reader. */
interface Applied {
  readonly reader: Reader | undefined;
  readonly pattern: unknown;
}

/** What a schema adds to those that have evaluated parts of a value. */
interface Evaluation {
  readonly key: Evaluates;
  readonly index: Evaluates;
  /** The schemas beside it whose evaluations count for this value. */
  readonly beside: (value: unknown, holds: Visit) => (Applied | undefined)[];
}

const evaluations = /* @__PURE__ */ new WeakMap<Reader, Evaluation>();

function evaluatesKey(reader: Reader): Evaluates {
  if (reader.has('additionalProperties')) return () => true;
  const listed = new Set(reader.entries('properties').map(([key]) => key));
  const regexes = reader
    .entries('patternProperties')
    .map(([source]) => reader.regex('patternProperties', source));
  return (key: string) => listed.has(key) || regexes.some((regex) => regex.test(key));
}

function evaluatesIndex(reader: Reader): Evaluates {
  const [first, others] = itemKeywords(reader);
  if (reader.has(others)) return () => true;
  const count = (reader.schema[first] as unknown[] | undefined)?.length ?? 0;
  const contains = reader.has('contains') && reader.scope.dialect.draft !== 'draft-2019-09';
  const sought = contains ? reader.inner('contains') : nothing;
  return (index: number, item, holds) => index < count || holds(sought, item);
}

function besideOf(reader: Reader): Evaluation['beside'] {
  const { translate, readerOf } = reader.translation;
  const applied = (located: Located): Applied => ({
    reader: readerOf(located, reader),
    pattern: translate(located, reader, false),
  });
  const one = (keyword: string): Applied | undefined =>
    reader.has(keyword) ? applied(reader.locate(keyword)) : undefined;
  const each = (keyword: string): Applied[] =>
    reader.indexes(keyword).map((index) => applied(reader.locate(keyword, index)));

  const always = [...referred(reader).map(applied), ...each('allOf')];
  const unions = [each('anyOf'), each('oneOf')];
  const condition = one('if');
  const [then, otherwise] = condition ? [one('then'), one('else')] : [];
  const dependents = ['dependencies', 'dependentSchemas'].flatMap((keyword) =>
    reader
      .entries(keyword)
      .filter(([, held]) => !isArray(held))
      .map(([key]) => ({ key, ...applied(reader.locate(keyword, key)) })),
  );

  // Where one of those that must hold does not, the value fails anyway, and its keys are not blamed too.
  return (value, holds) => [
    ...always,
    ...unions.flatMap((options) => {
      const held = options.filter(({ pattern }) => holds(pattern, value));
      return held.length ? held : options;
    }),
    ...(condition && holds(condition.pattern, value) ? [condition, then] : [otherwise]),
    ...dependents.filter(({ key }) => isObject(value) && hasKey(value, key)),
  ];
}

/** It is made when the first value comes, by which time every schema has been translated. */
function evaluationOf(reader: Reader): Evaluation {
  if (onlyRefers(reader.schema, reader.scope.dialect)) {
    const targets = referred(reader).map((located) => ({
      reader: reader.translation.readerOf(located, reader),
      pattern: undefined,
    }));
    return { key: () => false, index: () => false, beside: () => targets };
  }
  return { key: evaluatesKey(reader), index: evaluatesIndex(reader), beside: besideOf(reader) };
}

/** The evaluations of `root` and of the schemas beside it, or `undefined` if one of those has `keyword` too. */
function evaluationsFor(
  root: Reader,
  keyword: string,
  value: unknown,
  holds: Visit,
): Evaluation[] | undefined {
  const readers = new Set([root]);
  const found: Evaluation[] = [];
  for (const reader of readers) {
    if (reader !== root && reader.has(keyword)) return undefined;
    const evaluation = getOrCreate(evaluations, reader, evaluationOf);
    found.push(evaluation);
    for (const applied of evaluation.beside(value, holds))
      if (applied?.reader) readers.add(applied.reader);
  }
  return found;
}

/** The keys or indices of a value with what they hold, or `false` if it is of another kind. */
type Members = [PropertyKey, unknown][] | false;

const KINDS = [
  [
    'unevaluatedProperties',
    'key',
    (value: unknown): Members => isObject(value) && Object.entries(value),
  ],
  [
    'unevaluatedItems',
    'index',
    (value: unknown): Members => isArray(value) && [...value.entries()],
  ],
] as const;

/** `unevaluatedProperties` and `unevaluatedItems`. */
export function unevaluatedDemands(reader: Reader): unknown[] {
  return KINDS.filter(([keyword]) => reader.has(keyword)).map(([keyword, kind, partsOf]) => {
    const pattern = reader.inner(keyword);
    const parts: Parts<unknown> = (value, visit, holds) => {
      const all = partsOf(value);
      const found = all && evaluationsFor(reader, keyword, value, holds);
      if (!found) return true;
      return all.every(
        ([key, part]) =>
          found.some((evaluation) => evaluation[kind](key as never, part, holds)) ||
          visit(pattern, part, key),
      );
    };
    return applying(anything, parts, undefined, `a value that passes "${keyword}"`);
  });
}
