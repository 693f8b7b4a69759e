import { isError, preview } from './preview.js';

const BRAND = /* @__PURE__ */ Symbol.for('casewise.MatchError');

/**
 * Thrown when no case matches. The message previews the value, and `value` holds it. An
 * `Error` is also its `cause`.
 *
 * @example
 * new MatchError({ id: 7 }).message; // => 'No match found for {id: 7}'
 */
export class MatchError extends Error {
  declare readonly value: unknown;

  constructor(value: unknown) {
    super(preview('No match found for ', value), isError(value) ? { cause: value } : {});
    Object.assign(this, { name: 'MatchError', value, [BRAND]: true });
    // Not enumerable, so that logging the error shows no more than its preview.
    Object.defineProperty(this, 'value', { enumerable: false });
  }

  /** Recognises the errors of other copies of the library too. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return this === MatchError ? BRAND in Object(error) : super[Symbol.hasInstance](error);
  }
}
