import { hasOwn, isArray, isPlain, type Dictionary } from '../../engine/inspect-value.js';
import { put } from '../copies.js';

/** A form has any number of values for a key, none included. Headers have names in any case. */
export type Origin = 'form' | 'headers';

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

/** The entries of a form or of headers as a new object, with an array for a repeated key. */
export function fieldsOf(form: unknown): Dictionary {
  const fields: Dictionary = {};
  (form as Map<string, unknown>).forEach((value, key) => {
    const earlier = hasOwn(fields, key) ? fields[key] : undefined;
    if (earlier === undefined) put(fields, key, value);
    else if (isArray(earlier)) earlier.push(value);
    else put(fields, key, [earlier, value]);
  });
  return fields;
}

export const isFile = (value: unknown): value is Blob & { name?: string } =>
  typeof value === 'object' && typeof Blob === 'function' && value instanceof Blob;

/** Blank text, or what a browser sends for a file field in which nothing was chosen. */
export const isBlank = (value: unknown): boolean =>
  typeof value === 'string' ? !value.trim() : isFile(value) && !value.size && !value.name;
