import { isArray, isObject, isPrimitive, type Dictionary } from '../engine/inspect-value.js';
import type { Built } from '../infer/pattern/built.js';
import type { EnumForm } from '../infer/pattern/shapes.js';
import type { Eager } from '../infer/support/inference-control.js';
import { literal } from './literal.js';
import { union } from './logic.js';

/** A numeric enum also maps each number back to its name. */
function valuesOf(source: Dictionary): unknown[] {
  const isName = (key: string, value: unknown): boolean =>
    typeof value === 'string' && typeof source[value] === 'number' && `${source[value]}` === key;
  return Object.entries(source).flatMap(([key, value]) => (isName(key, value) ? [] : [value]));
}

/**
 * Matches the values of a TypeScript enum, or of an object or array of constants, and covers them.
 *
 * @example
 * const role = enumOf({ Admin: 'admin', Guest: 'guest' });
 * ['admin', 'Admin'].filter(role); // => ['admin']
 */
export function enumOf<const Source extends object>(
  source: Source,
): Built<EnumForm<Source>> & Eager<Source>;
export function enumOf(source: unknown): unknown {
  if (!isArray(source) && !(isObject(source) && !(Symbol.iterator in source))) {
    throw new TypeError('enumOf: expected an enum, an object or an array');
  }
  const values = new Set(isArray(source) ? source : valuesOf(source));
  return union([...values].map((value) => (isPrimitive(value) ? value : literal(value))));
}
