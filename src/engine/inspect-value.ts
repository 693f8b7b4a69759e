export type Dictionary = Record<PropertyKey, unknown>;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** What an object pattern can match: no array, no function. */
export const isObject = (value: unknown): value is Dictionary =>
  value !== null && typeof value === 'object' && !Array.isArray(value);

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

/** Whether a key is there as patterns see it: inherited keys count, those of `Object.prototype` do not. */
export const hasKey = (value: Dictionary, key: PropertyKey): boolean =>
  key in Object.prototype
    ? hasOwn(value, key) || (!isPlain(value) && hasKey(prototypeOf(value) as Dictionary, key))
    : key in value || value[key] !== undefined;

/** What an object holds at a key, or `undefined` if `hasKey` says that it is missing. */
export const readKey = (value: Dictionary, key: PropertyKey): unknown =>
  key in Object.prototype && !hasKey(value, key) ? undefined : value[key];

const EMPTY = {};

/** Whether something has been assigned to `Object.prototype`. One look here saves one for each key. */
export function polluted(): boolean {
  for (const key in EMPTY) return key in EMPTY;
  return false;
}
