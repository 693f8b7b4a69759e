import type { Matched } from '../narrow/from-unknown.js';
import type { Resolve } from '../read/form.js';
import type { Spread } from '../read/markers.js';
import type { Guarded } from './as-guard.js';

/**
 * What every built pattern has besides its call signature. `~pattern` exists only in the types. As
 * an alias rather than an interface, it can be spelt out in a user's declarations.
 */
export type Parts<in out Form> = {
  readonly '~pattern': {
    readonly '~built': true;
    readonly form: Form;
    readonly type: NoInfer<Matched<Form>>;
  };
  [Symbol.iterator](): Iterator<Spread<Built<Form>>>;
};

/**
 * What a helper returns: a pattern that is also a type guard, and can be spread. `Form` records
 * what it was built from; `Built<{ type: T }>` matches some values of type `T`.
 *
 * @example
 * const id: Built<{ type: string }> = lazy<string>(() => uuid);
 */
export interface Built<in out Form> extends Parts<Form> {
  // `Called` is never given. It is settled at each call, which tells a caller's type parameter from this one.
  <Value, Called = true>(value: Value): value is Guarded<Value, Resolve<Form>, Called>;
}

/**
 * A built pattern that matches every `Type` and nothing else.
 *
 * @example
 * const text: Guard<string> = isString;
 */
export interface Guard<in out Type, in out Form = { guard: Type }> extends Parts<Form> {
  (value: unknown): value is Type;
}

export type Wildcard = Built<'any'>;
