import { hasType } from '../../engine/inspect-pattern.js';
import { isArray, same } from '../../engine/inspect-value.js';
import { notesOf } from '../../engine/notes.js';
import { isTooDeep } from '../../engine/recursion.js';
import { refusePromise } from '../../engine/refuse-promise.js';
import type { Check, Visit, WhenOptions } from '../../engine/shape.js';
import { test } from '../../engine/test.js';
import { placeOf, toIssue, type Failure, type Place } from '../failure.js';
import { explainArray } from './array.js';
import type { Collector, Explain } from './collector.js';
import { explainConversion } from './conversion.js';
import { childOf, explainForeign } from './foreign-schema.js';
import { explainEntries, explainObject } from './object.js';
import { explainRecursive } from './recursive.js';
import { explainUnion } from './union.js';

/** One pass over the data. It never tests a part first, which would cost depth × size. */
export const explain: Explain = (pattern, value, place, collector) => {
  const start = collector.failures.length;
  if (explainShape(pattern, value, place, collector)) return true;
  const notes = notesOf(pattern);
  if (notes) collector.note(start, notes);
  return false;
};

const explainShape: Explain = (pattern, value, place, collector) => {
  const shape = collector.shapeOf(pattern);
  switch (shape.kind) {
    case 'literal':
      return same(shape.value, value) || collector.fail('type', pattern, value, place);
    case 'type':
      return hasType(shape.name, value) || collector.fail('type', pattern, value, place);
    case 'object':
      return explainObject(shape, pattern, value, place, collector);
    case 'entries':
      return explainEntries(shape, pattern, value, place, collector);
    case 'array':
      return explainArray(shape.items, pattern, value, place, collector);
    case 'anyOf':
      return explainUnion(shape.patterns, value, place, collector);
    case 'allOf':
      return explainAll(shape.patterns, value, place, collector);
    case 'check':
      return explainCheck(shape, pattern, value, place, collector);
    case 'foreign':
      return explainForeign(shape.schema, pattern, value, place, collector);
    case 'convert':
      return explainConversion(shape, pattern, value, place, collector);
    case 'bind':
      return explain(shape.pattern, value, place, collector);
    case 'lazy':
      return explainRecursive(shape.resolve, pattern, value, place, collector);
    default: {
      const reason = shape.kind === 'some' && !isArray(value) ? 'type' : 'value';
      return test(pattern, value) || collector.fail(reason, pattern, value, place);
    }
  }
};

/** Reports every part that fails, but stops at a wrong type, of which later parts would only repeat. */
function explainAll(
  parts: readonly unknown[],
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const { failures } = collector;
  const start = failures.length;
  let matched = true;
  for (const part of parts) {
    const before = failures.length;
    if (explain(part, value, place, collector)) continue;
    matched = false;
    if (before > start) {
      const earlier = new Set(failures.slice(start, before).map(gist));
      for (const found of failures.splice(before))
        if (!earlier.has(gist(found))) failures.push(found);
    }
    const last = failures.at(-1);
    if (collector.full || (last?.reason === 'type' && last.place === place)) break;
  }
  return matched;
}

/** What two failures share if one only repeats the other. A key is missing only once. */
function gist(failure: Failure): string {
  const { path, message } = toIssue(failure);
  return JSON.stringify([path.map(String), failure.reason === 'missing' || message]);
}

function explainCheck(
  check: Check,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  collector: Collector,
): boolean {
  const { failures } = collector;
  const start = failures.length;
  if (!explain(check.base, value, place, collector)) {
    // "expected an email address" says more than its base's "expected a string".
    const found = failures[start];
    const isOwnWording = check.expected && !check.linked && !check.options?.path;
    if (isOwnWording && found?.reason === 'type' && found.place === place) {
      failures[start] = { ...found, patterns: [pattern] };
    }
    return false;
  }
  if (!check.parts) {
    const problems = problemsOf(check, value);
    for (const problem of problems) collector.add(blame(problem, pattern, value, place));
    return !problems.length;
  }
  let matched = true;
  const visit: Visit = (part, child, key) => {
    const passed = explain(part, child, key === undefined ? place : placeOf(place, key), collector);
    matched &&= passed;
    return !collector.full;
  };
  check.parts(value as never, visit, (part, child) => !collector.attempt(part, child, place));
  return matched;
}

/** The failure of a check's own test, at the part that it names. */
function blame(
  { path = [], message }: WhenOptions,
  pattern: unknown,
  received: unknown,
  place: Place | undefined,
): Failure {
  for (const key of [path].flat()) {
    place = placeOf(place, key);
    received = childOf(received, key);
  }
  return { place, received, reason: 'value', patterns: [pattern], wording: message };
}

/**
 * The plain test has already run without throwing. A predicate that throws now is one that it
 * stopped short of, and is only failing a value that it was not written for.
 */
function problemsOf(
  { accepts, problems, options = {} }: Check,
  value: unknown,
): readonly WhenOptions[] {
  try {
    return problems?.(value) ?? (refusePromise(accepts(value as never)) ? [] : [options]);
  } catch (error) {
    if (isTooDeep(error)) throw error;
    return [options];
  }
}
