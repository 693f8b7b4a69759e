import { NODE, type ForeignSchema, type Marked, type TypeName } from './node.js';
import { isArray, isObject, isPlain, isPrimitive, type Dictionary } from './inspect-value.js';

/** The type that a built-in constructor stands for. */
export const typeNameOf = (pattern: unknown): TypeName | false =>
  pattern === String
    ? 'string'
    : pattern === Number
      ? 'number'
      : pattern === Boolean
        ? 'boolean'
        : pattern === Array
          ? 'array'
          : pattern === Object
            ? 'object'
            : pattern === Function
              ? 'function'
              : pattern === BigInt
                ? 'bigint'
                : pattern === Symbol && 'symbol';

export const hasType = (name: TypeName, value: unknown): boolean =>
  name === 'array' ? isArray(value) : name === 'object' ? isObject(value) : typeof value === name;

/**
 * Tells a class from a predicate. A `class` or a built-in has a read-only `prototype`; a
 * function-style constructor has methods there, or inherits some.
 */
export const isClass = (pattern: { prototype?: object }): boolean =>
  !!pattern.prototype &&
  (!Object.getOwnPropertyDescriptor(pattern, 'prototype')?.writable ||
    !isPlain(pattern.prototype) ||
    Reflect.ownKeys(pattern.prototype).some((key) => key !== 'constructor'));

/** Passes on what a user's check returned, unless it is a promise: that would always be truthy. */
export const settled = <Result>(result: Result): Result => {
  if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
    throw new TypeError('A pattern cannot be async');
  }
  return result;
};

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
