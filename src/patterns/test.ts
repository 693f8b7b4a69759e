import { testItems } from './items.js';
import {
  acceptsMissing,
  NODE,
  nodeOf,
  spreadOf,
  type Log,
  type Marked,
  type Test,
} from './node.js';
import {
  hasType,
  isClass,
  isForeign,
  isListed,
  isObjectPattern,
  isTag,
  settled,
  stateless,
  typeNameOf,
} from './plain.js';
import {
  hasOwn,
  isArray,
  isObject,
  isPrimitive,
  MISSING,
  readKey,
  same,
  type Dictionary,
} from './values.js';

/**
 * The meaning of a pattern. It reads plain patterns as they are written, because an inline `match`
 * makes them afresh on each call and converting them would cost more than the match.
 */
export const test = (pattern: unknown, value: unknown, log?: Log): boolean => {
  if (isPrimitive(pattern)) return same(pattern, value);
  if (isObjectPattern(pattern)) return isObject(value) && testObject(pattern, value, log);
  if (isArray(pattern)) {
    return (
      isArray(value) &&
      (value.length <= pattern.length || pattern.some(spreadOf)) &&
      testItems(test, pattern, value, log)
    );
  }
  const name = typeNameOf(pattern);
  if (name) return hasType(name, value);
  const node = nodeOf(pattern);
  if (node) return node.test(value, log);
  if (isForeign(pattern)) return !settled(pattern['~standard'].validate(value)).issues;
  if (typeof pattern === 'function') {
    return isClass(pattern) ? value instanceof pattern : !!settled((pattern as Test)(value));
  }
  if (pattern instanceof RegExp) return typeof value === 'string' && stateless(pattern).test(value);
  return pattern instanceof Date && value instanceof Date
    ? same(+pattern, +value)
    : pattern === value;
};

const testField = (pattern: unknown, found: unknown, log?: Log): boolean | undefined =>
  found === MISSING
    ? acceptsMissing(pattern) && test(pattern, undefined, log)
    : test(pattern, found, log);

const testObject = (pattern: Dictionary & Marked, value: Dictionary, log?: Log): boolean => {
  // Literals go first: they reject most values, and they shield the predicates beside them.
  for (const key in pattern) {
    if (hasOwn(pattern, key) && isTag(pattern[key]) && !same(pattern[key], value[key])) {
      return false;
    }
  }
  for (const key in pattern) {
    if (hasOwn(pattern, key) && !testField(pattern[key], readKey(value, key), log)) return false;
  }
  for (const key of Object.getOwnPropertySymbols(pattern)) {
    if (isListed(pattern, key) && !testField(pattern[key], readKey(value, key), log)) return false;
  }
  const rest = pattern[NODE];
  if (rest) {
    const take = rest.collect?.(rest.test, log) ?? rest.test;
    const others: Log = [];
    for (const key of Object.keys(value)) {
      if (!hasOwn(pattern, key)) {
        if (!take(value[key])) return false;
        others.push([key, value[key]]);
      }
    }
    if (rest.kind === 'bind') log?.push([rest.name, Object.fromEntries(others)]);
  }
  return true;
};

/** The test of a pattern that is read as it is written. */
export const direct = (pattern: unknown): Test =>
  nodeOf(pattern)?.test ?? ((value, log): boolean => test(pattern, value, log));
