import type { Issue } from '../engine/issue.js';
import type { NarrowingOf } from '../infer/call/safe-for.js';
import type { Parsed } from '../infer/narrow/narrow.js';
import type { Asserted } from '../infer/pattern/as-guard.js';
import { ValidationError } from './error.js';
import { toIssues } from './failure.js';
import { findFailures } from './find-failures.js';
import { limitOf, translatorOf, type MessageOptions, type ValidateOptions } from './options.js';

/**
 * What `validate` returns.
 *
 * @example
 * const result: Validation<number> = validate(Number, JSON.parse('7'));
 */
export type Validation<Value> = { ok: true; value: Value } | { ok: false; issues: Issue[] };

/**
 * Checks a value, and lists what is wrong with it. The value is never changed or copied.
 *
 * @example
 * validate({ id: Number }, { id: 7 }); // => { ok: true, value: { id: 7 } }
 */
export function validate<const P = never, Value = unknown>(
  pattern: NarrowingOf<Value, P>,
  value: Value,
  options?: ValidateOptions,
): Validation<Parsed<Value, P>>;
export function validate(
  pattern: unknown,
  value: unknown,
  options?: ValidateOptions,
): Validation<unknown> {
  const message = translatorOf('validate', options);
  const failures = findFailures(pattern, value, limitOf('validate', options));
  return failures ? { ok: false, issues: toIssues(failures, message) } : { ok: true, value };
}

/**
 * Returns the same value with the pattern's type, or throws `ValidationError`.
 *
 * @example
 * parse({ id: Number }, JSON.parse('{"id": 7}')).id; // => 7
 */
export function parse<const P = never, Value = unknown>(
  pattern: NarrowingOf<Value, P>,
  value: Value,
  options?: MessageOptions,
): Parsed<Value, P>;
export function parse(pattern: unknown, value: unknown, options?: MessageOptions): unknown {
  const message = translatorOf('parse', options);
  const failures = findFailures(pattern, value);
  if (failures) throw new ValidationError(toIssues(failures, message));
  return value;
}

/**
 * Narrows the value from here on, or throws `ValidationError`.
 *
 * @example
 * const input: unknown = ['a'];
 * assert(every(String), input);
 * input.length; // => 1
 */
export function assert<const P = never, Value = unknown>(
  pattern: NarrowingOf<Value, P>,
  value: Value,
  options?: MessageOptions,
): asserts value is Asserted<Value, P>;
export function assert(pattern: unknown, value: unknown, options?: MessageOptions): void {
  parse(pattern, value, options);
}
