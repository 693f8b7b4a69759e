import {
  hasKey,
  hasOwn,
  isObject,
  polluted,
  readKey,
  same,
  type Dictionary,
} from '../../engine/inspect-value.js';
import type { Field } from '../../engine/shape.js';
import { acceptsMissing } from '../../engine/test.js';
import { admits } from '../../validate/explain/admits-type.js';
import { put } from '../copies.js';
import { asksOf } from './asks.js';
import { addEntry, fieldsOf, originOf, withEntry, type Entries, type Origin } from './forms.js';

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

interface Slot {
  readonly key: PropertyKey;
  readonly pattern: unknown;
  readonly read: Reader;
}

/** A slot in a form, where a list that is needed and not sent is an empty one. */
const inForm = (slot: Slot): Slot =>
  needsList(slot.pattern) ? { ...slot, read: (value) => slot.read(value) ?? [] } : slot;

/** Reads a form in one pass. Setting a key is the costly part, so a listed one is set only once. */
function formReader(slots: readonly Slot[]): (form: Entries) => Dictionary {
  const places = new Map(slots.map(({ key }, index) => [key, index]));
  const nothing = slots.map((): unknown => undefined);
  const shadows = slots.some(({ key }) => key in Object.prototype);
  return (form) => {
    const result: Dictionary = {};
    const sent = [...nothing];
    form.forEach((value, key) => {
      const index = places.get(key);
      if (index === undefined) addEntry(result, key, value);
      else sent[index] = withEntry(sent[index], value);
    });
    const careful = shadows || polluted();
    for (let index = 0; index < slots.length; index++) {
      const { key, read } = slots[index] as Slot;
      const next = read(sent[index]);
      if (next === undefined) continue;
      if (careful) put(result, key, next);
      else result[key] = next;
    }
    return result;
  };
}

/** Reads the listed keys by their patterns, and the others by `readOther`. */
export function readObject(
  fields: readonly Field[],
  readerOf: (pattern: unknown) => Reader,
  readOther?: Reader,
): Reader {
  const slots = fields.map(([key, pattern]) => ({
    key,
    pattern,
    read: readerOf(pattern),
  }));
  const listed = new Set(fields.map(([key]) => key));
  let formSlots: readonly Slot[] | undefined;
  let readForm: ((form: Entries) => Dictionary) | undefined;
  return (value) => {
    if (!isObject(value)) return value;
    const own = originOf(value);
    const origin = own ?? standIns.get(value);
    const toRead = origin === 'form' ? (formSlots ??= slots.map(inForm)) : slots;
    if (own === 'form' && !readOther) return (readForm ??= formReader(toRead))(value as never);

    let result = own ? fieldsOf(value) : origin ? { ...value } : value;
    if (origin && !own) standIns.set(result, origin);
    if (origin === 'headers') rename(result, fields);
    const update = (key: PropertyKey, read: Reader): void => {
      const found = readKey(result, key);
      const next = read(found);
      if (same(next, found)) return;
      if (result === value) result = plainCopy(value, fields);
      if (next === undefined) delete result[key];
      else put(result, key, next);
    };
    for (const { key, read } of toRead) update(key, read);
    if (readOther)
      for (const key of Object.keys(result)) if (!listed.has(key)) update(key, readOther);
    return result;
  };
}
