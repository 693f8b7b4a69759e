import { isArray, isPlain, isPrimitive, type Dictionary } from '../engine/inspect-value.js';

const LIMIT = 300;

/**
 * `text`, then as much of a value as fits in 300 characters. Each step adds a character and the
 * walk stops at the limit, so cycles need no handling of their own.
 */
export const preview = (text: string, root: unknown): string => {
  let listed = 0;
  const write = (value: unknown): void => {
    if (typeof value === 'string') text += JSON.stringify(value.slice(0, LIMIT));
    // A bigint that is too large for a number is slow to print.
    else if (typeof value === 'bigint') text += `${1 / Number(value) ? value : '…'}n`;
    else if (isPrimitive(value) || value instanceof Date) text += String(value);
    // Listing an object's keys takes time for each, so one huge object is the last to be opened.
    else if (listed > LIMIT * LIMIT) text += '…';
    else {
      const object = value as Dictionary & Partial<unknown[]>;
      const list = isArray(value);
      const keys = Object.keys(object.slice?.(0, LIMIT) ?? object);
      listed += keys.length;
      text += list ? '[' : isPlain(object) ? '{' : `${object.constructor.name} {`;
      for (const key of keys) {
        if (text.length > LIMIT) return;
        text += (key === keys[0] ? '' : ', ') + (list ? '' : `${key}: `);
        write(object[key]);
      }
      text += list ? ']' : '}';
    }
  };
  try {
    write(root);
  } catch {
    text += '…';
  }
  return text.length > LIMIT ? `${text.slice(0, LIMIT - 1)}…` : text;
};
