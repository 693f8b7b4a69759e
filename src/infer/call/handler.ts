import type { NarrowAtCall } from '../narrow/narrow.js';
import type { Guard } from '../pattern/built.js';
import type { Selected, SelectionIn } from '../read/bindings.js';
import type { IsError } from '../read/classes.js';
import type { Wild } from '../read/form.js';
import type { Fills, IsConcrete, IsNever } from '../support/generics.js';
import type { Once } from '../support/inference-control.js';
import type { IsUnion, Primitive } from '../support/type-logic.js';
import type { Bindings, Captures, Names } from './captures.js';
import type { Lax } from './defensive.js';
import type { Setting } from './step.js';

/**
 * A handler's first argument: what its pattern selects, or else what it matches of what is `Left`. If
 * the cases before it seem to have taken all of that, it is narrowed from the fallback instead.
 */
export type HandlerValue<For extends Setting, Left, P> =
  Selected extends Names<P> ? SelectionIn<Bindings<Reaching<For['fallback'], Left, P>, P>>
  : IsNever<NarrowAtCall<Left, P>, P> extends true ? Unreached<For, P>
  : NarrowAtCall<Left, P>;

type Unreached<For extends Setting, P> =
  P extends Wild ? Unproved<For['fallback'], P>
  : IsNever<NarrowAtCall<For['input' | 'fallback'], P>, P> extends true ?
    NarrowAtCall<For['input' | 'fallback'], Lax<P>>
  : NarrowAtCall<For['fallback'], P>;

/**
 * A bare `_` after full coverage gets `never`, as `assertNever` needs. The exception is an input of
 * one error class, which a subclass with no members of its own only seems to cover.
 */
type Unproved<Input, Until> =
  IsConcrete<Input, Until> extends true ?
    [IsError<Input>, IsUnion<Input>] extends [true, false] ?
      Input
    : never
  : never;

/** A handler's second argument. */
export type HandlerCaptures<For extends Setting, Left, P> =
  Names<P> extends never ? {} : Captures<Reaching<For['fallback'], Left, P>, P>;

type Reaching<Fallback, Left, P> = IsNever<NarrowAtCall<Left, P>, P> extends true ? Fallback : Left;

/** The value for a pattern that is not read yet. */
export type Unread<For extends Setting, Left> = Advised<
  IsNever<Left, For> extends true ? For['fallback'] : Left,
  For
>;

type Advised<Value, Until> = Fills<unknown, Value, Until> extends false ? WithAdvice<Value> : Value;

/** The optional key is there for errors to show the way out. */
type WithAdvice<Value> =
  Value extends Primitive ? Value : Value & { 'not narrowed'?: 'write is(pattern, handler)' };

/** The condition of an `is`. If it is a type guard, `Guarded` is inferred from it. */
export type Condition<Value, Found, Guarded> =
  | ((value: Value, captures: Found) => unknown)
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only there to be inferred from
  | ([Guarded] extends [unknown] ? never : (value: any, captures: never) => value is Guarded);

/** A value that has passed a condition. */
export type Passed<Value, Guarded> = {
  value: [Guarded] extends [never] ? Value : NarrowAtCall<Value, Guard<Guarded>>;
  [key: string]: unknown;
}[Once<Guarded>];
