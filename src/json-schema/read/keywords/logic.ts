import { applying, linked } from '../../../engine/composite-check.js';
import { isArray, isPrimitive } from '../../../engine/inspect-value.js';
import type { Link } from '../../../engine/node.js';
import { not, union } from '../../../patterns/logic.js';
import { refine } from '../../../patterns/when.js';
import { _ } from '../../../patterns/wildcard.js';
import { selector } from '../../../plan/candidates.js';
import { either } from '../../../validate/wording.js';
import { canonical } from '../json-equality.js';
import type { Reader } from '../keyword-reader.js';
import { any } from './type.js';
import { withHints } from './union-hints.js';

/** Primitives become literals, which can serve as tags. Objects and arrays are looked up together. */
function valuesPattern(values: readonly unknown[]): unknown {
  const options = values.filter(isPrimitive);
  const composite = values.filter((value) => !isPrimitive(value));
  if (composite.length) {
    const texts = new Set(composite.map(canonical));
    const accepts = (value: unknown): boolean => !isPrimitive(value) && texts.has(canonical(value));
    const short = JSON.stringify(composite).length <= 80;
    const expected = short
      ? either(composite.map((value) => JSON.stringify(value)))
      : 'one of the listed values';
    options.push(refine(_, accepts, { expected, keywords: { enum: composite } }));
  }
  return any(options);
}

/** It tests each option once: to test the union and then count would double with each level of recursion. */
function exactlyOne(options: readonly unknown[]): unknown {
  const link: Link = (read) => {
    const candidates = selector(options, read);
    return (value) => {
      let matched = false;
      for (const test of candidates(value)) {
        if (!test(value)) continue;
        if (matched) return false;
        matched = true;
      }
      return matched;
    };
  };
  return linked(union(options), link, {
    expected: 'a value that matches only one of the "oneOf" schemas',
    code: 'ambiguous',
    keywords: ({ write }) => ({ oneOf: options.map(write) }),
  });
}

function conditional(reader: Reader): unknown {
  const [condition, then, otherwise] = ['if', 'then', 'else'].map((keyword) =>
    reader.has(keyword) ? reader.beside(keyword) : _,
  );
  return applying(
    _,
    (value, visit, holds) => visit(holds(condition, value) ? then : otherwise, value),
    ({ write }) => ({ if: write(condition), then: write(then), else: write(otherwise) }),
  );
}

/** `const` and `enum`. */
export function valueDemands(reader: Reader): unknown[] {
  const values = reader.get('enum', 'an array', isArray);
  return [
    ...(reader.has('const') ? [valuesPattern([reader.schema.const])] : []),
    ...(values ? [reader.whole('enum', valuesPattern(values))] : []),
  ];
}

/** The keywords that combine other schemas. */
export function logicDemands(reader: Reader): unknown[] {
  const each = (keyword: string): unknown[] =>
    reader.indexes(keyword).map((index) => reader.beside(keyword, index));
  const demands = each('allOf');
  for (const [keyword, combine] of [
    ['anyOf', any],
    ['oneOf', exactlyOne],
  ] as const) {
    if (!reader.has(keyword)) continue;
    const options = each(keyword);
    demands.push(reader.whole(keyword, withHints(reader, keyword, options, combine(options))));
  }
  if (reader.has('not')) demands.push(reader.whole('not', not(reader.beside('not'))));
  if (reader.has('if')) demands.push(conditional(reader));
  return demands;
}
