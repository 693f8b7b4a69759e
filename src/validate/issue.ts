import type { Issue } from '../engine/issue.js';

/** How many issues are listed unless the caller says otherwise. */
export const MAX_ISSUES = 100;

const LONGEST_KEY = 80;
const MOST_KEYS = 24;

/** A string in quotes, on one line. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > LONGEST_KEY ? `${text.slice(0, LONGEST_KEY)}…` : text).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function formatKey(key: PropertyKey): string {
  if (typeof key === 'symbol') return `[Symbol(${quote(key.description ?? '').slice(1, -1)})]`;
  if (typeof key === 'number') return `[${key}]`;
  return key.length <= LONGEST_KEY && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key)
    ? `.${key}`
    : `[${quote(key)}]`;
}

/** A path as JavaScript would write it: `items[2].price`. A very long one loses its middle. */
export function formatPath(path: readonly PropertyKey[]): string {
  if (path.length > MOST_KEYS) {
    return `${formatPath(path.slice(0, MOST_KEYS / 2))} … ${formatPath(path.slice(-4))}`;
  }
  return path.map(formatKey).join('').replace(/^\./, '');
}

export const formatIssue = ({ path, message }: Issue): string =>
  path.length ? `${formatPath(path)}: ${message}` : message;

/** A copy of an issue that is safe to print or send: its `received` can be read, but is not listed. */
export const discreet = (issue: Issue): Issue =>
  Object.defineProperty({ ...issue, received: issue.received }, 'received', { enumerable: false });
