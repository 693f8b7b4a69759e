export type Dictionary = Record<PropertyKey, unknown>;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** What an object pattern can match: no array, no function. */
export const isObject = (value: unknown): value is Dictionary =>
  value !== null && typeof value === 'object' && !isArray(value);

export const isPrimitive = (value: unknown): boolean =>
  typeof value === 'object' ? value === null : typeof value !== 'function';

export const prototypeOf: (value: unknown) => object | null = Object.getPrototypeOf;

/** Whether an object is a literal, from any realm, or has no prototype. */
export const isPlain = (value: object): boolean => {
  const prototype = prototypeOf(value);
  return prototype === Object.prototype || !prototype || !prototypeOf(prototype);
};

/** SameValueZero. */
export const same = (left: unknown, right: unknown): boolean =>
  left === right || (left !== left && right !== right);

/** In V8 this form costs nothing inside `for…in`, where `Object.hasOwn` is a call. */
export const hasOwn = (value: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(value, key);

/** Whether an object owns `key`, or inherits it from short of the root of its prototype chain. */
const hasBelowRoot = (value: object, key: PropertyKey): boolean =>
  hasOwn(value, key) || (!isPlain(value) && hasBelowRoot(prototypeOf(value) as object, key));

/** What `readKey` gives for a key that is not there. */
export const MISSING: unknown = {};

/** Reads a key as patterns see it: inherited keys count, those of `Object.prototype` do not. */
export const readKey = (value: Dictionary, key: PropertyKey): unknown => {
  if (key in Object.prototype && !hasBelowRoot(value, key)) return MISSING;
  const found = value[key];
  return found !== undefined || key in value ? found : MISSING;
};

const EMPTY = {};

/** Whether something has been assigned to `Object.prototype`. One look here saves one for each key. */
export function polluted(): boolean {
  for (const key in EMPTY) return key in EMPTY;
  return false;
}
