import {
  hasType,
  isClass,
  isForeign,
  isTag,
  listedKeys,
  stateless,
  typeNameOf,
} from './inspect-pattern.js';
import {
  hasKey,
  hasOwn,
  isArray,
  isObject,
  isPlain,
  isPrimitive,
  same,
  type Dictionary,
} from './inspect-value.js';
import { NODE, nodeOf, spreadOf, type Log, type Marked, type Test } from './node.js';
import { refusePromise } from './refuse-promise.js';
import { testItems } from './test-items.js';

/**
 * The meaning of a pattern. It reads plain patterns as they are written, because an inline `match`
 * makes them afresh on each call and converting them would cost more than the match.
 */
export const test = (pattern: unknown, value: unknown, log?: Log): boolean => {
  if (isPrimitive(pattern)) return same(pattern, value);
  if (typeof pattern === 'function') {
    const name = typeNameOf(pattern);
    if (name) return hasType(name, value);
    const node = (pattern as Marked)[NODE];
    if (node) return node.test(value, log);
  }
  if (isForeign(pattern)) return !refusePromise(pattern['~standard'].validate(value)).issues;
  if (typeof pattern === 'function') {
    return isClass(pattern) ? value instanceof pattern : !!refusePromise((pattern as Test)(value));
  }
  if (isArray(pattern)) {
    return (
      isArray(value) &&
      (value.length <= pattern.length || pattern.some(spreadOf)) &&
      testItems({ test, patterns: pattern, items: value, log, tried: [] }, 0, 0)
    );
  }
  if (pattern instanceof RegExp) return typeof value === 'string' && stateless(pattern).test(value);
  if (pattern instanceof Date) return value instanceof Date && same(+pattern, +value);
  return isObject(value) && testObject(pattern as Dictionary, value, log);
};

const testObject = (pattern: Dictionary & Marked, value: Dictionary, log?: Log): boolean => {
  // Literals go first: they reject most values, and they shield the predicates beside them.
  let onlyTags = true;
  for (const key in pattern) {
    if (!hasOwn(pattern, key)) continue;
    if (!isTag(pattern[key])) onlyTags = false;
    else if (!same(pattern[key], value[key])) return false;
    // What was read may have come from `Object.prototype`, which does not count.
    else if (key in Object.prototype) onlyTags = false;
  }
  // Any other object matches itself, and so agrees on its literals. This slow question can wait.
  if (!isPlain(pattern)) return pattern === value;
  if (onlyTags && !Object.getOwnPropertySymbols(pattern).length) return true;
  return testFields(pattern, value, log);
};

/** The rest of an object pattern. Apart from it, the common case is small enough to be inlined. */
const testFields = (pattern: Dictionary & Marked, value: Dictionary, log?: Log): boolean => {
  for (const key of listedKeys(pattern)) {
    const matched = hasKey(value, key)
      ? test(pattern[key], value[key], log)
      : acceptsMissing(pattern[key]) && test(pattern[key], undefined, log);
    if (!matched) return false;
  }
  const rest = pattern[NODE];
  if (!rest) return true;
  const take = rest.collect?.(rest.test, log) ?? rest.test;
  const others: [string, unknown][] = [];
  for (const key of Object.keys(value)) {
    if (hasOwn(pattern, key)) continue;
    const other = value[key];
    if (!take(other)) return false;
    others.push([key, other]);
  }
  if (rest.kind === 'bind') log?.push([rest.name, Object.fromEntries(others)]);
  return true;
};

/** Whether a pattern accepts a missing key. Another library's schema is asked about `undefined`. */
export const acceptsMissing = (pattern: unknown): boolean => {
  if (isPrimitive(pattern)) return pattern === undefined;
  const node = nodeOf(pattern);
  if (node) return !!(node.optional || node.delegates?.some(acceptsMissing));
  return isForeign(pattern) && test(pattern, undefined);
};

/** Whether a key is missing that its pattern needs. */
export const lacks = (object: Dictionary, key: PropertyKey, pattern: unknown): boolean =>
  !hasKey(object, key) && !acceptsMissing(pattern);

/** The test of a pattern that is read as it is written. */
export const direct = (pattern: unknown): Test =>
  nodeOf(pattern)?.test ?? ((value, log): boolean => test(pattern, value, log));
