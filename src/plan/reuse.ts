import { getOrCreate } from '../engine/get-or-create.js';
import { isObjectPattern } from '../engine/inspect-pattern.js';
import { isArray, same, type Dictionary } from '../engine/inspect-value.js';

/**
 * A plain pattern as it was when it was last read, down to the helpers in it. What is made of the pattern
 * is kept in here, so it goes when the pattern does, or when its owner changes it.
 */
interface Reading {
  readonly pattern: Dictionary;
  /** Each key, and then what it holds. Symbols come last. */
  readonly entries: readonly unknown[];
  readonly inner: readonly Reading[];
  readonly made: Map<unknown, unknown>;
}

const readings = /* @__PURE__ */ new WeakMap<object, Reading>();

/** A pattern that is written inside a call comes only once, and keeping its reading would double its cost. */
const seen = /* @__PURE__ */ new WeakSet<object>();

const isWritten = (pattern: unknown): pattern is Dictionary =>
  isObjectPattern(pattern) || isArray(pattern);

function isCurrent({ pattern, entries, inner }: Reading): boolean {
  let at = 0;
  // Unlike any other way to read many keys, `for…in` looks none of them up.
  for (const key in pattern)
    if (key !== entries[at++] || !same(pattern[key], entries[at++])) return false;
  for (const key of Object.getOwnPropertySymbols(pattern))
    if (key !== entries[at++] || !same(pattern[key], entries[at++])) return false;
  return at === entries.length && inner.every(isCurrent);
}

function readingOf(pattern: Dictionary): Reading {
  const known = readings.get(pattern);
  if (known && isCurrent(known)) return known;
  const keys = [...Object.keys(pattern), ...Object.getOwnPropertySymbols(pattern)];
  const entries = keys.flatMap((key) => [key, pattern[key]]);
  const inner = Object.values(pattern).filter(isWritten).map(readingOf);
  const reading = { pattern, entries, inner, made: new Map() };
  readings.set(pattern, reading);
  return reading;
}

/** What `make` makes of a plain object or array pattern, kept for each `purpose` while that stays as it is. */
export function reused<Made>(pattern: object, purpose: object, make: () => Made): Made {
  if (seen.has(pattern))
    return getOrCreate(readingOf(pattern as Dictionary).made, purpose, make) as Made;
  seen.add(pattern);
  return make();
}
