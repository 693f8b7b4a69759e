import { isObjectPattern } from '../engine/inspect-pattern.js';
import { isArray, same, type Dictionary } from '../engine/inspect-value.js';

/**
 * A plain pattern as it was when it was last read, down to the helpers in it. What is made of the pattern
 * is kept in here, so it goes when the pattern does, or when its owner changes it.
 */
interface Reading {
  readonly pattern: Dictionary;
  readonly keys: readonly string[];
  readonly symbols: readonly symbol[];
  /** What those hold, in that order. */
  readonly values: readonly unknown[];
  readonly inner: readonly Reading[];
  readonly made: Map<unknown, unknown>;
}

const readings = /* @__PURE__ */ new WeakMap<object, Reading>();

/** A pattern that is written inside a call comes only once, and keeping its reading would double its cost. */
const seen = /* @__PURE__ */ new WeakSet<object>();

const isWritten = (pattern: unknown): pattern is Dictionary =>
  isObjectPattern(pattern) || isArray(pattern);

function isCurrent({ pattern, keys, symbols, values, inner }: Reading): boolean {
  let at = 0;
  // Unlike any other way to read many keys, `for…in` looks none of them up.
  for (const key in pattern)
    if (key !== keys[at] || !same(pattern[key], values[at++])) return false;
  if (at !== keys.length || Object.getOwnPropertySymbols(pattern).length !== symbols.length) {
    return false;
  }
  for (const key of symbols) if (!same(pattern[key], values[at++])) return false;
  return inner.every(isCurrent);
}

function readingOf(pattern: Dictionary): Reading {
  const known = readings.get(pattern);
  if (known && isCurrent(known)) return known;
  const [keys, symbols] = [Object.keys(pattern), Object.getOwnPropertySymbols(pattern)];
  const values = [...keys, ...symbols].map((key) => pattern[key]);
  const inner = values.slice(0, keys.length).filter(isWritten).map(readingOf);
  const reading = { pattern, keys, symbols, values, inner, made: new Map() };
  readings.set(pattern, reading);
  return reading;
}

/** What `make` makes of a plain object or array pattern, kept for each `purpose` while that stays as it is. */
export function reused<Made>(pattern: object, purpose: object, make: () => Made): Made {
  if (!seen.has(pattern)) {
    seen.add(pattern);
    return make();
  }
  const { made } = readingOf(pattern as Dictionary);
  if (!made.has(purpose)) made.set(purpose, make());
  return made.get(purpose) as Made;
}
