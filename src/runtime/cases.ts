import { namesOf } from '../engine/captures.js';
import { isTag } from '../engine/inspect-pattern.js';
import { NODE, SELECTED, type Log } from '../engine/node.js';
import { refusePromise } from '../engine/refuse-promise.js';
import { test } from '../engine/test.js';
import { capturesOf, problemWith } from '../match/case.js';
import { MatchError } from '../match/error.js';

const equalsItself = (pattern: unknown): boolean => isTag(pattern) && pattern === pattern;

/** Whether `===` is all that it takes to match a pattern. It is kept short, so that it is always inlined. */
export const isPlainTag = (pattern: unknown): boolean =>
  typeof pattern === 'string' || equalsItself(pattern);

/** Has the engine try one case. It gives the handler's arguments, or `false`. */
export function capture(pattern: unknown, value: unknown): [unknown, object] | false {
  const log: Log = [];
  if (!test(pattern, value, log)) return false;
  const captures = capturesOf(log);
  if (!(SELECTED in captures)) return [value, captures];
  // This refuses a second selection.
  namesOf(pattern);
  const subject = captures[SELECTED];
  delete captures[SELECTED];
  return [subject, captures];
}

/**
 * Has the engine try patterns in turn, each as the field at `key` if there is one. It gives the handler's
 * arguments and the index of the first that matches, which is -1 if none does.
 */
export function pickCase(
  value: unknown,
  key: string | null,
  ...patterns: unknown[]
): [subject: unknown, captures: object, index: number] {
  for (const [index, pattern] of patterns.entries()) {
    const found = capture(key === null ? pattern : { [key]: pattern }, value);
    if (found) return [...found, index];
  }
  return [value, {}, -1];
}

/** What a predicate or a condition returned, as a boolean. */
export const holds = (result: unknown): boolean =>
  result === true || (result !== false && !!refusePromise(result));

function refuse(number: number, entry: unknown): never {
  throw new TypeError(`Case ${number}: ${problemWith(entry) as string}`);
}

export function checkHandler(number: number, handler: unknown): void {
  if (typeof handler !== 'function') refuse(number, [0, handler]);
}

export function checkCondition(number: number, condition: unknown): void {
  if (typeof condition !== 'function') refuse(number, [0, refuse, condition, NODE]);
}

export function unmatched(value: unknown): never {
  throw new MatchError(value);
}
