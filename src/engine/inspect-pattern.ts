import { isArray, isObject, isPlain, isPrimitive, type Dictionary } from './inspect-value.js';
import { NODE, type Marked } from './node.js';
import type { ForeignSchema, TypeName } from './shape.js';

/** The type that a built-in constructor stands for. */
export const typeNameOf = (pattern: unknown): TypeName | undefined => {
  if (pattern === String) return 'string';
  if (pattern === Number) return 'number';
  if (pattern === Boolean) return 'boolean';
  if (pattern === Array) return 'array';
  if (pattern === Object) return 'object';
  if (pattern === Function) return 'function';
  if (pattern === BigInt) return 'bigint';
  return pattern === Symbol ? 'symbol' : undefined;
};

export const hasType = (name: TypeName, value: unknown): boolean => {
  if (name === 'array') return isArray(value);
  return name === 'object' ? isObject(value) : typeof value === name;
};

/**
 * Tells a class from a predicate. A `class` or a built-in has a read-only `prototype`; a
 * function-style constructor has methods there, or inherits some.
 */
export const isClass = (pattern: { prototype?: object }): boolean =>
  !!pattern.prototype &&
  (!Object.getOwnPropertyDescriptor(pattern, 'prototype')?.writable ||
    !isPlain(pattern.prototype) ||
    Reflect.ownKeys(pattern.prototype).some((key) => key !== 'constructor'));

/** A regex whose `lastIndex` can neither affect a search nor be changed for its owner. */
export const stateless = (regex: RegExp): RegExp =>
  regex.global || regex.sticky ? new RegExp(regex) : regex;

/** Whether an object pattern compares this field before its others. */
export const isTag = (pattern: unknown): boolean => pattern !== undefined && isPrimitive(pattern);

/** The keys that were written in an object pattern, without the two that `...p` copies there. */
export const listedKeys = (pattern: Dictionary & Marked): (string | symbol)[] => {
  const keys: (string | symbol)[] = Object.keys(pattern);
  for (const key of Object.getOwnPropertySymbols(pattern)) {
    if (!pattern[NODE] || (key !== NODE && pattern[key] !== pattern[NODE].spread)) keys.push(key);
  }
  return keys;
};

/** Whether a pattern is written as `{ key: p }`. */
export const isObjectPattern = (pattern: unknown): pattern is Dictionary & Marked =>
  typeof pattern === 'object' && !!pattern && isPlain(pattern) && !isForeign(pattern);

/** Whether an object or function is a Standard Schema. */
export const isForeign = (pattern: unknown): pattern is ForeignSchema =>
  !!(pattern as Partial<ForeignSchema>)['~standard']?.validate;
