import type { Untyped } from '../engine/build.js';
import { nodeOf, type Node, type Test } from '../engine/node.js';
import type { SafeFor } from '../infer/call/slot.js';
import type { Infer, Matched } from '../infer/narrow/from-unknown.js';
import type { Built } from '../infer/pattern/built.js';
import type { Fits } from '../infer/pattern/for-type.js';
import type { Sealed } from '../infer/support/inference-control.js';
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

/**
 * A `Schema` that shows the type that it matches. As an annotation, it has `schema` check the pattern
 * against `Type`, as a type argument does.
 *
 * @example
 * const user: SchemaOf<{ name: string }> = schema({ name: String });
 */
export interface SchemaOf<out Type, in out Form = { type: Type }> extends Schema<Form> {}

/** Vanishes once `Known` is. Before that, `schema` learns its `Type` from an annotation. */
type Annotated<Type, Known> = [Known] extends [unknown] ? unknown : SchemaOf<Type, never>;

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

/** Gives a schema's JSON Schema, as Standard JSON Schema has it. */
export type Convert = (options: { readonly target: string }) => Record<string, unknown>;

type Described = {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
};

/** Keeps a pattern's Standard JSON Schema in the type. Like `Eager`, it otherwise vanishes. */
type StillDescribed<P> = [P] extends [never]
  ? unknown
  : [P] extends [{ '~standard': { jsonSchema: object } }]
    ? Described
    : unknown;

/** How a pattern describes its input, if it does. Patterns change nothing, so that is their output too. */
export const converterOf = (pattern: unknown): Convert | undefined =>
  (pattern as { '~standard'?: Partial<Described['~standard']> } | undefined)?.['~standard']
    ?.jsonSchema?.input;

/** Makes a new built pattern a Standard Schema and, with `convert`, a Standard JSON Schema. */
export function standard(guard: unknown, convert?: Convert): Untyped {
  const validate = (value: unknown): object => {
    const failures = findFailures(guard, value);
    return failures ? { issues: failures.map(toIssue).map(discreet) } : { value };
  };
  // Were this enumerable, spreading a schema into an object pattern would make that a schema.
  return Object.defineProperty(guard, '~standard', {
    value: {
      ...(convert && { jsonSchema: { input: convert, output: convert } }),
      version: 1,
      vendor: 'casewise',
      validate,
    },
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
export function schema<Type = never, const P = never, Known = true>(
  pattern: SchemaPattern<Type, P>,
): SchemaOf<Sealed<[Type] extends [never] ? Infer<P> : Type, Known>, SchemaForm<Type, P>> &
  StillDescribed<P> &
  Annotated<Type, Known>;
export function schema(pattern: unknown): unknown {
  return standard(running(pattern, prepare(pattern)), converterOf(pattern));
}
