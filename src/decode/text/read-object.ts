import {
  hasKey,
  hasOwn,
  isObject,
  polluted,
  readKey,
  same,
  type Dictionary,
} from '../../engine/inspect-value.js';
import { describe } from '../../engine/describe.js';
import type { Field } from '../../engine/shape.js';
import { acceptsMissing, test } from '../../engine/test.js';
import { admits } from '../../validate/explain/admits-type.js';
import { put } from '../copies.js';
import { stable } from '../once.js';
import { asksOf, nests } from './asks.js';
import {
  addEntry,
  fieldsOf,
  isFile,
  originOf,
  standIns,
  withEntry,
  type Entries,
} from './forms.js';
import {
  addValue,
  asGroup,
  branchesOf,
  isSplittable,
  joined,
  unbracketed,
  type Branch,
} from './names.js';

/** Gives a value with its text read, or the very same value if there is nothing to read in it. */
export type Reader = (value: unknown) => unknown;

/** A form as an object that several readers can pass on. Anything else stays as it is. */
export function standIn(value: unknown): unknown {
  const origin = isObject(value) && originOf(value);
  if (!origin) return value;
  return stable(standIn, value, () => {
    const fields = fieldsOf(value);
    standIns.set(fields, origin);
    return fields;
  });
}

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

/** A slot in a form, where a list or a group that is needed and not sent is an empty one. */
function inForm(slot: Slot): Slot {
  const { pattern, read } = slot;
  const asks = asksOf(pattern);
  if (admits(pattern, 'string') || acceptsMissing(pattern)) return slot;
  if (asks.includes('array')) return { ...slot, read: (value) => orElse(read(value), () => []) };
  // Only so far as the pattern is written out: an empty group for a `lazy` could go on without end.
  if (describe(pattern).kind !== 'object') return slot;
  const empty = (): unknown => {
    const result = read(asGroup({}));
    return test(pattern, result) ? result : undefined;
  };
  return { ...slot, read: (value) => orElse(read(value), empty) };
}

const orElse = (value: unknown, make: () => unknown): unknown =>
  value === undefined ? make() : value;

/**
 * Reads a form in one pass, unless it has a name that may need splitting. Setting a key is the costly part, so a
 * listed one is set only once.
 */
function formReader(slots: readonly Slot[]): (form: Entries) => Dictionary | undefined {
  const places = new Map(slots.map(({ key }, index) => [key, index]));
  const nothing = slots.map((): unknown => undefined);
  const shadows = slots.some(({ key }) => key in Object.prototype);
  return (form) => {
    const result: Dictionary = {};
    const sent = [...nothing];
    let isNested = false;
    form.forEach((value, key) => {
      const index = places.get(key);
      if (index !== undefined) sent[index] = withEntry(sent[index], value);
      else if (isSplittable(key)) isNested = true;
      else addEntry(result, key, value);
    });
    if (isNested) return undefined;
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

/** `branchesOf`, which alternatives that list the same dotted keys share. */
export const branchesIn = (fields: Dictionary, dotted: readonly string[]): Map<string, Branch> =>
  stable(`branches ${dotted.join(' ')}`, fields, () => branchesOf(fields, dotted));

/** Reads the listed keys by their patterns, and the others by `other`, if there is such a pattern. */
export function readObject(
  fields: readonly Field[],
  readerOf: (pattern: unknown) => Reader,
  ...other: [unknown] | []
): Reader {
  const slots = fields.map(([key, pattern]) => ({ key, pattern, read: readerOf(pattern) }));
  const listed = new Map<PropertyKey, unknown>(fields);
  const readOther = other.length ? readerOf(other[0]) : undefined;
  const dotted = [...listed.keys()]
    .filter((key): key is string => typeof key === 'string' && isSplittable(key))
    .sort((left, right) => right.length - left.length);
  // These wait for the first value, by which time every `lazy` can be resolved.
  let nesting: Set<unknown> | undefined;
  let formSlots: readonly Slot[] | undefined;
  let readForm: ReturnType<typeof formReader> | undefined;

  function readFields(value: Dictionary): Dictionary {
    const source = standIn(value) as Dictionary;
    const origin = standIns.get(source);
    let result = source;
    const changing = (): Dictionary => {
      if (result === source) {
        result = plainCopy(source, fields);
        if (origin) standIns.set(result, origin);
      }
      return result;
    };
    if (origin === 'headers') rename(changing(), fields);
    nesting ??= new Set([...listed.values(), ...other].filter(nests));
    const branches = nesting.size && origin !== 'headers' ? [...branchesIn(source, dotted)] : [];
    const wanted = branches.filter(([head]) =>
      nesting?.has(listed.has(head) ? listed.get(head) : other[0]),
    );
    for (const [, { names }] of wanted) for (const name of names) delete changing()[name];
    for (const name of origin === 'group' ? Object.keys(result) : []) {
      if (unbracketed(name) === name || name === '[]') continue;
      addValue(changing(), unbracketed(name), source[name]);
      delete result[name];
    }
    for (const [head, { group }] of wanted) put(result, head, joined(readKey(result, head), group));

    const update = (key: PropertyKey, read: Reader): void => {
      const found = readKey(result, key);
      const next = read(found);
      if (same(next, found)) return;
      if (next === undefined) delete changing()[key];
      else put(changing(), key, next);
    };
    const isForm = origin === 'form' || origin === 'group';
    for (const { key, read } of isForm ? (formSlots ??= slots.map(inForm)) : slots)
      update(key, read);
    if (readOther)
      for (const key of Object.keys(result)) if (!listed.has(key)) update(key, readOther);
    return result;
  }

  return (value) => {
    // A file is never copied: a class beside this pattern may ask for it.
    if (!isObject(value) || isFile(value)) return value;
    const isFlatForm = !readOther && originOf(value) === 'form';
    const flat =
      isFlatForm && (readForm ??= formReader((formSlots ??= slots.map(inForm))))(value as never);
    return flat || stable(readFields, value, () => readFields(value));
  };
}
