import { anything } from './anything.js';
import {
  isClass,
  isForeign,
  isObjectPattern,
  isTag,
  listedKeys,
  stateless,
  typeNameOf,
} from './inspect-pattern.js';
import { isArray, isPrimitive } from './inspect-value.js';
import { isOptional, NODE, nodeOf } from './node.js';
import { refusePromise } from './refuse-promise.js';
import type { Check, Field, Shape } from './shape.js';
import { test } from './test.js';

export const instanceCheck = (constructor: Function): Check => ({
  kind: 'check',
  base: anything,
  accepts: (value: unknown) => value instanceof constructor,
  pure: true,
  code: 'type',
  instanceOf: constructor,
  expected: `an instance of ${constructor.name || 'a class'}`,
});

/** The shape of any pattern, plain or built. It must agree with `test`. */
export function describe(pattern: unknown): Shape {
  if (isPrimitive(pattern)) return { kind: 'literal', value: pattern };
  if (isObjectPattern(pattern)) {
    const fields = listedKeys(pattern).map((key): Field => [key, pattern[key]]);
    return { kind: 'object', fields, rest: pattern[NODE] };
  }
  if (isArray(pattern)) return { kind: 'array', items: [...pattern] };
  const name = typeNameOf(pattern);
  if (name) return { kind: 'type', name };
  const node = nodeOf(pattern);
  if (node) return node.kind === 'plain' ? describe(node.pattern) : node;
  if (isForeign(pattern)) return { kind: 'foreign', schema: pattern };
  if (typeof pattern === 'function') {
    if (isClass(pattern)) return instanceCheck(pattern);
    return {
      kind: 'check',
      base: anything,
      accepts: (value: unknown) => refusePromise((pattern as (value: unknown) => unknown)(value)),
      expected: `a value that passes ${pattern.name || 'the predicate'}`,
    };
  }
  if (pattern instanceof RegExp) {
    return {
      kind: 'check',
      base: String,
      accepts: (value: string) => stateless(pattern).test(value),
      pure: true,
      expected: `a string matching ${String(pattern)}`,
      keywords: { pattern },
    };
  }
  if (pattern instanceof Date) {
    return {
      kind: 'check',
      base: anything,
      accepts: (value: unknown) => test(pattern, value),
      pure: true,
      code: 'choice',
      instanceOf: Date,
      expected: `the date ${String(pattern.toJSON())}`,
    };
  }
  return { kind: 'literal', value: pattern };
}

/** Whether `test` compares a field before the others of its object. */
export const goesFirst = ([key, pattern]: Field): boolean =>
  typeof key === 'string' && isTag(pattern);

/** An object's fields in the order in which `test` reaches them. */
export function inTestOrder(fields: readonly Field[]): Field[] {
  const tags: Field[] = [];
  const others: Field[] = [];
  for (const field of fields) (goesFirst(field) ? tags : others).push(field);
  return tags.concat(others);
}

export const isWildcard = (shape: Shape): boolean =>
  shape.kind === 'allOf' && !shape.patterns.length;

/** Whether a shape matches no value. That is how `exact` closes an object. */
export const isNothing = (shape: Shape): boolean =>
  shape.kind === 'anyOf' && !shape.patterns.length;

/** Whether a pattern's shape alone refuses `undefined`, so that it is not worth asking whether its key is there. */
export function needsValue(pattern: unknown): boolean {
  const shape = describe(pattern);
  if (shape.kind === 'bind') return needsValue(shape.pattern);
  if (shape.kind === 'anyOf') return shape.patterns.every(isTag);
  return shape.kind === 'type' || shape.kind === 'object' || shape.kind === 'array';
}

/** Whether a pattern may take `undefined` and yet refuse a missing key, so that the two must be told apart. */
export const needsKey = (pattern: unknown): boolean =>
  !isOptional(pattern) && !isTag(pattern) && !needsValue(pattern);
