import type { Translate } from '../engine/issue.js';
import { MAX_ISSUES } from './issue.js';

export type MessageOptions = {
  /** Words each issue that no `withMessage` does. `undefined` keeps the library's wording. */
  readonly message?: Translate | undefined;
};

export type ValidateOptions = MessageOptions & {
  /** How many issues to list. By default 100. */
  readonly maxIssues?: number | undefined;
};

/** The `message` option of the function `name`. */
export function translatorOf(name: string, options?: MessageOptions): Translate | undefined {
  const message = options?.message;
  if (message === undefined || typeof message === 'function') return message;
  throw new TypeError(`${name}: the message option must be a function of the issue`);
}

export function limitOf(name: string, options?: ValidateOptions): number {
  const limit = options?.maxIssues ?? MAX_ISSUES;
  if (limit >= 1 && (Number.isInteger(limit) || limit === Infinity)) return limit;
  throw new RangeError(`${name}: maxIssues must be a whole number, 1 or more`);
}
