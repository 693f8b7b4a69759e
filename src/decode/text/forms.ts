import {
  isArray,
  isObject,
  isPlain,
  readKey,
  type Dictionary,
} from '../../engine/inspect-value.js';
import { put } from '../copies.js';

/**
 * A form has any number of values for a key, none included. So has a group, which is the fields of a form
 * that are under one name. Headers have names in any case.
 */
export type Origin = 'form' | 'group' | 'headers';

/** The plain objects that stand for one of those. */
export const standIns = /* @__PURE__ */ new WeakMap<object, Origin>();

/** By their tags, so that those of another realm, or of a polyfill, count too. */
export function originOf(value: Dictionary): Origin | undefined {
  if (isPlain(value)) return undefined;
  const tag = value[Symbol.toStringTag];
  if (tag === 'URLSearchParams' || tag === 'FormData') return 'form';
  return tag === 'Headers' ? 'headers' : undefined;
}

/** Whether a value is what a repeated key gives, here or in a framework's own parsing of a query. */
export const isRepeated = (value: unknown): value is unknown[] =>
  isArray(value) &&
  value.length > 1 &&
  value.every((item) => typeof item === 'string' || isFile(item));

/** A form, or headers: all that is asked of them. */
export interface Entries {
  forEach(visit: (value: unknown, key: string) => void): void;
}

/** What a key holds once `value` has been sent for it too. A repeated key holds an array. */
export function withEntry(earlier: unknown, value: unknown): unknown {
  if (earlier === undefined) return value;
  if (!isArray(earlier)) return [earlier, value];
  earlier.push(value);
  return earlier;
}

export function addEntry(fields: Dictionary, key: string, value: unknown): void {
  put(fields, key, withEntry(readKey(fields, key), value));
}

/** The entries of a form or of headers as a new object. */
export function fieldsOf(form: unknown): Dictionary {
  const fields: Dictionary = {};
  (form as Entries).forEach((value, key) => addEntry(fields, key, value));
  return fields;
}

export const isFile = (value: unknown): value is Blob & { name?: string } =>
  isObject(value) && typeof Blob === 'function' && value instanceof Blob;

/** Blank text, or what a browser sends for a file field in which nothing was chosen. */
export const isBlank = (value: unknown): boolean =>
  typeof value === 'string' ? !value.trim() : isFile(value) && !value.size && !value.name;
