import type { Untyped } from '../engine/build.js';
import type { Issue } from '../engine/issue.js';
import { nodeOf, type Node, type Test } from '../engine/node.js';
import type { SafeFor } from '../infer/call/safe-for.js';
import type { Infer, Matched } from '../infer/narrow/from-unknown.js';
import type { Built } from '../infer/pattern/built.js';
import type { Fits } from '../infer/pattern/for-type.js';
import type { Sealed } from '../infer/support/inference-control.js';
import { noted } from '../patterns/noted.js';
import { type } from '../patterns/type.js';
import type { Backend, Decode } from '../plan/decoding.js';
import { prepare, withTest } from '../plan/prepare.js';
import { toIssue } from './failure.js';
import { decodeOrExplain, findFailures } from './find-failures.js';
import { discreet } from './issue.js';
import { translatorOf, type MessageOptions } from './options.js';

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

/**
 * What `decoder` returns: a built pattern that matches an `Input`, and a Standard Schema that gives an
 * `Output` for it.
 *
 * @example
 * const page = decoder(fromText(integer));
 * const input: Decoder<string | number, number>['~standard'] = page['~standard'];
 */
export interface Decoder<
  out Input,
  out Output,
  in out Form = { type: Input; decoded: Output },
> extends Built<Form> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'casewise';
    readonly decoding: unknown;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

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

export type Described = {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
};

/** Keeps a pattern's Standard JSON Schema in the type. Like `Eager`, it otherwise vanishes. */
export type StillDescribed<P> = [P] extends [never]
  ? unknown
  : [P] extends [{ '~standard': { jsonSchema: object } }]
    ? Described
    : unknown;

/** The two sides of a Standard JSON Schema. */
export type Converters = Described['~standard']['jsonSchema'];

/** How a pattern describes itself, if it does. Unless it is to `decode`, its output is its input. */
export function convertersOf(pattern: unknown, decode = false): Converters | undefined {
  const own = (pattern as { '~standard'?: Partial<Described['~standard']> } | undefined)?.[
    '~standard'
  ]?.jsonSchema as (Converters & { decoded?: Convert }) | undefined;
  if (!own?.input) return undefined;
  const input: Convert = (options) => own.input(options);
  const decoded: Convert = (options) => (own.decoded ?? own.output).call(own, options);
  return converters(input, decoded, decode);
}

/** `decoded` is kept even where it is not the output, for a `decoder` that may be put around. */
export const converters = (input: Convert, decoded: Convert, decode: boolean): Converters =>
  Object.defineProperty({ input, output: decode ? decoded : input }, 'decoded', { value: decoded });

/** A schema's way to decode. `compile` has it made again, out of generated parts. */
export type Decoding = (backend?: Backend) => Decode;

export const decodingOf = (pattern: unknown): Decoding | undefined =>
  nodeOf(pattern) && (pattern as { '~standard'?: { decoding?: Decoding } })['~standard']?.decoding;

/** Makes a new built pattern a Standard Schema and, with `jsonSchema`, a Standard JSON Schema. Its result goes through `tidy`. */
export function standard(
  guard: unknown,
  jsonSchema?: Converters,
  decoding?: Decoding,
  tidy?: Decode,
): Untyped {
  const decode = decoding?.();
  const validate = (input: unknown): object => {
    const { value, failures } = decode
      ? decodeOrExplain(guard, decode, input)
      : { value: input, failures: findFailures(guard, input) };
    return failures
      ? { issues: failures.map(toIssue).map(discreet) }
      : { value: tidy ? tidy(value) : value };
  };
  // Were this enumerable, spreading a schema into an object pattern would make that a schema.
  return Object.defineProperty(guard, '~standard', {
    value: {
      ...(jsonSchema && { jsonSchema }),
      ...(decoding && { decoding }),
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
  options?: MessageOptions,
): SchemaOf<Sealed<[Type] extends [never] ? Infer<P> : Type, Known>, SchemaForm<Type, P>> &
  StillDescribed<P> &
  Annotated<Type, Known>;
export function schema(pattern: unknown, options?: MessageOptions): unknown {
  const translate = translatorOf('schema', options);
  const worded = translate ? noted(pattern, { translate }) : pattern;
  return standard(running(worded, prepare(pattern)), convertersOf(pattern));
}
