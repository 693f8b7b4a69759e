import {
  hasKey,
  hasOwn,
  isObject,
  readKey,
  same,
  type Dictionary,
} from '../../engine/inspect-value.js';
import type { Field } from '../../engine/shape.js';
import { acceptsMissing } from '../../engine/test.js';
import { admits } from '../../validate/explain/admits-type.js';
import { put } from '../copies.js';
import { asksOf } from './asks.js';
import { fieldsOf, originOf, type Origin } from './forms.js';

/** Gives a value with its text read, or the very same value if there is nothing to read in it. */
export type Reader = (value: unknown) => unknown;

/** The objects that stand for a form while the parts of an `allOf` read it in turn. */
const standIns = /* @__PURE__ */ new WeakMap<object, Origin>();

/** A form as an object that several readers can pass on. Anything else stays as it is. */
export function standIn(value: unknown): unknown {
  const origin = isObject(value) && originOf(value);
  if (!origin) return value;
  const fields = fieldsOf(value);
  standIns.set(fields, origin);
  return fields;
}

const needsList = (pattern: unknown): boolean =>
  asksOf(pattern).includes('array') && !admits(pattern, 'string') && !acceptsMissing(pattern);

/** Gives each header that is listed in another case the name by which it is listed. */
function rename(headers: Dictionary, fields: readonly Field[]): void {
  const keys = fields.map(([key]) => key);
  const sent = { ...headers };
  for (const key of keys) {
    const name = typeof key === 'string' ? key.toLowerCase() : key;
    if (name === key || !hasOwn(sent, name)) continue;
    put(headers, key, sent[name]);
    if (!keys.includes(name)) delete headers[name];
  }
}

/** A plain copy that also has the listed keys that an instance inherits. */
function plainCopy(value: Dictionary, fields: readonly Field[]): Dictionary {
  const copy = { ...value };
  for (const [key] of fields) {
    if (!hasOwn(copy, key) && hasKey(value, key)) put(copy, key, value[key]);
  }
  return copy;
}

/** Reads the listed keys by their patterns, and the others by `readOther`. */
export function readObject(
  fields: readonly Field[],
  readerOf: (pattern: unknown) => Reader,
  readOther?: Reader,
): Reader {
  const slots = fields.map(([key, pattern]) => ({ key, pattern, read: readerOf(pattern) }));
  const listed = new Set(fields.map(([key]) => key));
  let lists: Set<PropertyKey> | undefined;
  return (value) => {
    if (!isObject(value)) return value;
    const own = originOf(value);
    const origin = own ?? standIns.get(value);
    let result = own ? fieldsOf(value) : origin ? { ...value } : value;
    if (origin && !own) standIns.set(result, origin);
    if (origin === 'headers') rename(result, fields);
    if (origin === 'form') {
      lists ??= new Set(slots.filter(({ pattern }) => needsList(pattern)).map(({ key }) => key));
    }
    const update = (key: PropertyKey, read: Reader): void => {
      const found = readKey(result, key);
      let next = found === undefined ? found : read(found);
      if (next === undefined && origin === 'form' && lists?.has(key)) next = [];
      if (same(next, found)) return;
      if (result === value) result = plainCopy(value, fields);
      if (next === undefined) delete result[key];
      else put(result, key, next);
    };
    for (const { key, read } of slots) update(key, read);
    if (readOther)
      for (const key of Object.keys(result)) if (!listed.has(key)) update(key, readOther);
    return result;
  };
}
