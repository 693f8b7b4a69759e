import {
  hasKey,
  isObject,
  isPrimitive,
  readKey,
  type Dictionary,
} from '../engine/inspect-value.js';

const NO_FIELDS = /* @__PURE__ */ Object.create(null) as Dictionary;

// The JIT takes a module's own constant for granted, where it would load an import on each call.
const hasFields = isObject;
const lacksProperties = isPrimitive;

const withoutObjectPrototype = (object: Dictionary): Dictionary =>
  new Proxy(NO_FIELDS, { get: (_target, key) => readKey(object, key) });

/**
 * What to read an object pattern's keys from: as a rule, the object itself. The caller says whether
 * `Object.prototype` has one of them, because an engine can fold that away only where the key is written.
 */
export const fieldsOf = (value: unknown, isInherited: boolean): Dictionary => {
  if (!hasFields(value)) return NO_FIELDS;
  return isInherited ? withoutObjectPrototype(value) : value;
};

/** The same for `matchTag`, which reads arrays and functions too. */
export const propertiesOf = (value: unknown, isInherited: boolean): Dictionary => {
  if (lacksProperties(value)) return NO_FIELDS;
  return isInherited ? withoutObjectPrototype(value as Dictionary) : (value as Dictionary);
};

/** Whether an object has a key, given what was `found` there. */
export const isThere = (object: Dictionary, key: string, found: unknown): boolean =>
  found !== undefined || hasKey(object, key);

export const keysOf = (object: object): string[] => Object.keys(object);
