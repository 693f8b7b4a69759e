import type { Untyped } from '../engine/build.js';
import { nodeOf, type Node, type Test } from '../engine/node.js';
import type { SafeFor } from '../infer/call/slot.js';
import type { Matched } from '../infer/narrow/from-unknown.js';
import type { Built } from '../infer/pattern/built.js';
import type { Fits } from '../infer/pattern/for-type.js';
import type { Eager, Sealed } from '../infer/support/inference-control.js';
import { type } from '../patterns/type.js';
import { prepare, withTest } from '../plan/prepare.js';
import { toIssue } from './failure.js';
import { findFailures } from './find-failures.js';
import { discreet, type Issue } from './issue.js';

/**
 * What `schema` returns: a built pattern that is also a Standard Schema v1.
 *
 * @example
 * const id: Schema<{ type: string }> = schema<string>(uuid);
 */
export interface Schema<in out Form> extends Built<Form> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'casewise';
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Matched<Form>; readonly issues?: undefined }
      | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Matched<Form>; readonly output: Matched<Form> } | undefined;
  };
}

/** The argument and the form of `schema(p)` and of `schema<Type>(p)`. */
export type SchemaPattern<Type, P> = [Type] extends [never]
  ? SafeFor<unknown, P>
  : Sealed<Fits<Type>, Type>;
export type SchemaForm<Type, P> = [Type] extends [never]
  ? { same: P }
  : { type: Sealed<Type, Type> };

/** A built pattern that means `pattern` and runs `test`, which may serve as its `guard` too. */
export const running = (pattern: unknown, test: Test, guard?: Test): unknown =>
  withTest(nodeOf(type(pattern)) as Node, test, guard);

/** Makes a new built pattern a Standard Schema, with `extras` among its members. */
export function standard(guard: unknown, extras?: object): Untyped {
  const validate = (value: unknown): object => {
    const failures = findFailures(guard, value);
    return failures ? { issues: failures.map(toIssue).map(discreet) } : { value };
  };
  // Were this enumerable, spreading a schema into an object pattern would make that a schema.
  return Object.defineProperty(guard, '~standard', {
    value: { ...extras, version: 1, vendor: 'casewise', validate },
  }) as Untyped;
}

/**
 * Prepares a pattern for reuse. The result is a faster built pattern, and a Standard Schema that
 * frameworks accept. With a type argument, a pattern that does not fit it is a compile error.
 *
 * @example
 * const user = schema<{ name: string }>({ name: String });
 * user({ name: 'Ada' }); // => true
 */
export function schema<Type = never, const P = never>(
  pattern: SchemaPattern<Type, P>,
): Schema<SchemaForm<Type, P>> & Eager<P>;
export function schema(pattern: unknown): unknown {
  return standard(running(pattern, prepare(pattern)));
}
