import type { Issue } from '../engine/issue.js';
import { discreet, formatIssue } from './issue.js';

const BRAND = /* @__PURE__ */ Symbol.for('casewise.ValidationError');

/**
 * Thrown by `assert` and `parse`. Its message has one line for each of its `issues`.
 *
 * @example
 * const result = validate({ id: Number }, {});
 * !result.ok && new ValidationError(result.issues).message; // => 'id: expected a number, but it is missing'
 */
export class ValidationError extends Error {
  declare readonly issues: Issue[];

  constructor(issues: Issue[]) {
    super(issues.map(formatIssue).join('\n'));
    Object.assign(this, { name: 'ValidationError', issues: issues.map(discreet), [BRAND]: true });
  }

  /** Recognises the errors of other copies of the library too. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return this === ValidationError ? BRAND in Object(error) : super[Symbol.hasInstance](error);
  }
}
