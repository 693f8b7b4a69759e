import { isArray, isObject, isPlain, type Dictionary } from '../engine/inspect-value.js';

/** Sets a key as data, even one such as `__proto__`. */
export function put(object: Dictionary, key: PropertyKey, value: unknown): void {
  if (!(key in Object.prototype)) object[key] = value;
  else {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  }
}

export const isPlainObject = (value: unknown): value is Dictionary =>
  isObject(value) && isPlain(value);

/** A copy of the plain arrays and objects in a value, at any depth. Anything else is shared. */
export function copyOf(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (!isArray(value) && !isPlainObject(value)) return value;
  copies ??= new Map();
  if (copies.has(value)) return copies.get(value);
  const copy = (isArray(value) ? [...value] : { ...value }) as Dictionary;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) put(copy, key, copyOf(copy[key], copies));
  return copy;
}
