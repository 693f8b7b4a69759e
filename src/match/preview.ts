import { isArray, isPlain, isPrimitive, type Dictionary } from '../engine/inspect-value.js';

const LIMIT = 300;

/** Listing an object's keys takes time for each, so after this many no further object is opened. */
const MOST_KEYS = 90_000;

/** Asking a revoked proxy throws, and no value may stop a `MatchError` from being made. */
export const isError = (value: unknown): boolean => {
  try {
    return value instanceof Error;
  } catch {
    return false;
  }
};

/** A primitive, date or error as text. A bigint that is too large for a number would be slow to print. */
const atomText = (value: unknown): string => {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LIMIT));
  if (typeof value === 'bigint') return isFinite(Number(value)) ? `${value}n` : '…n';
  return String(value);
};

/**
 * `lead`, then as much of a value as fits in 300 characters. Each step adds a character and the
 * walk stops at the limit, so cycles need no handling of their own.
 */
export const preview = (lead: string, root: unknown): string => {
  let text = lead;
  let keysListed = 0;

  const write = (value: unknown): void => {
    if (isPrimitive(value) || value instanceof Date || isError(value)) text += atomText(value);
    else if (keysListed > MOST_KEYS) text += '…';
    else writeMembers(value as Dictionary & Partial<unknown[]>);
  };

  const writeMembers = (object: Dictionary & Partial<unknown[]>): void => {
    const isList: boolean = isArray(object);
    // Of anything that can be sliced, such as a typed array, only the start is listed.
    const keys = Object.keys(object.slice?.(0, LIMIT) ?? object);
    keysListed += keys.length;
    if (!isList && !isPlain(object)) text += `${object.constructor.name} `;
    text += isList ? '[' : '{';
    for (const key of keys) {
      if (text.length > LIMIT) return;
      if (key !== keys[0]) text += ', ';
      if (!isList) text += `${key}: `;
      write(object[key]);
    }
    text += isList ? ']' : '}';
  };

  try {
    write(root);
  } catch {
    text += '…';
  }
  return text.length > LIMIT ? `${text.slice(0, LIMIT - 1)}…` : text;
};
