import { isArray, type Dictionary } from '../engine/inspect-value.js';
import { NODE, type Log } from '../engine/node.js';

export type Handler = (value: unknown, captures: object) => unknown;

/** A case at run time. Only `is` adds a condition, and its mark tells that from a stray third item. */
export type RawCase = [pattern: unknown, handler: Handler, condition?: Handler, mark?: symbol];

/** What is wrong with a case, if anything is. */
export const problemWith = (entry: unknown): string | undefined => {
  if (!isArray(entry) || (entry.length !== 2 && entry[3] !== NODE)) {
    return 'expected [pattern, handler]';
  }
  if (typeof entry[1] !== 'function') return 'the handler must be a function';
  if (entry.length > 2 && typeof entry[2] !== 'function') return 'the condition must be a function';
  return undefined;
};

/** Throws unless every case is well formed, so that a slip shows whichever value comes. */
export function checkCases(cases: unknown[]): asserts cases is RawCase[] {
  for (let index = 0; index < cases.length; index++) {
    const problem = problemWith(cases[index]);
    if (problem) throw new TypeError(`Case ${index + 1}: ${problem}`);
  }
}

/** What a log holds by name, its selection included. */
export const capturesOf = (log: Log): Dictionary => {
  const captures: Dictionary = {};
  for (const entry of log) {
    // Assignment is several times faster than `fromEntries`, but would go wrong for `__proto__`.
    if (entry[0] in Object.prototype) return Object.fromEntries(log);
    captures[entry[0]] = entry[1];
  }
  return captures;
};
