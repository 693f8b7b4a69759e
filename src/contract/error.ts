import type { Issue } from '../engine/issue.js';
import { discreet } from '../validate/issue.js';

const BRAND = /* @__PURE__ */ Symbol.for('casewise.ContractError');

/**
 * Thrown by a wrapped function whose arguments or result break its contract. The paths of its
 * `issues` start with `'arguments'` or `'result'`.
 *
 * @example
 * new ContractError('half: result: expected an integer', []) instanceof TypeError; // => true
 */
export class ContractError extends TypeError {
  declare readonly issues: Issue[];

  constructor(message: string, issues: Issue[]) {
    super(message);
    Object.assign(this, { name: 'ContractError', issues: issues.map(discreet), [BRAND]: true });
  }

  /** Recognises the errors of other copies of the library too. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return this === ContractError ? BRAND in Object(error) : super[Symbol.hasInstance](error);
  }
}
