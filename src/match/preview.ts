import { isArray, isPlain, isPrimitive, type Dictionary } from '../patterns/values.js';

const LIMIT = 300;

/**
 * `text`, then as much of a value as fits in 300 characters. Each step adds a character and the
 * walk stops at the limit, so cycles and size need no handling of their own.
 */
export const preview = (text: string, root: unknown): string => {
  const write = (value: unknown): void => {
    if (typeof value === 'string') text += JSON.stringify(value.slice(0, LIMIT));
    else if (isPrimitive(value)) text += String(value) + (typeof value === 'bigint' ? 'n' : '');
    else if (value instanceof Date) text += String(value);
    else {
      const object = value as Dictionary & unknown[];
      const list = isArray(value);
      let separator = '';
      text += list ? '[' : isPlain(object) ? '{' : `${object.constructor.name} {`;
      // Listing the keys of a huge array or buffer would itself be slow.
      for (const key of Object.keys(object.length > LIMIT ? object.slice(0, LIMIT) : object)) {
        if (text.length > LIMIT) return;
        text += list ? separator : `${separator}${key}: `;
        separator = ', ';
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
