import type { Partition } from '../narrow/by-tag.js';
import type { NarrowAtCall } from '../narrow/narrow.js';
import type { Guard, Wildcard } from '../pattern/built.js';
import type { Simple } from '../read/form.js';
import type { Fills, IsNever } from '../support/generics.js';
import type { Once } from '../support/inference-control.js';
import type { Primitive } from '../support/type-logic.js';
import type { Captures } from './captures.js';
import type { Prepared } from './deep-patterns.js';

export interface Backed {
  /** What types a case that nothing is left for: the input, or `never` where such a case is an error. */
  fallback: unknown;
}

/**
 * A handler's first argument: what its pattern matches of what is `Left`. If the cases before it
 * seem to have taken all of that, it is narrowed from the fallback instead.
 */
export type HandlerValue<For extends Backed, Left, P> =
  Partition<Left, P> extends { matched: infer Matched } ? Matched
  : { value: Narrowed<For['fallback'], Left, P>; [key: string]: unknown }[Once<P>];

type Narrowed<Fallback, Left, P> =
  [P] extends [never] ? UnreadIn<Reaching<Fallback, Left, Wildcard, P>, P>
  : Prepared<Left, P> extends false ? never
  : NarrowAtCall<Reaching<Fallback, Left, P, P>, P>;

/** A handler's second argument. */
export type HandlerCaptures<For extends Backed, Left, P> =
  NoInfer<P> extends Simple ? {}
  : { value: Captures<Reaching<For['fallback'], Left, P, P>, P>; [key: string]: unknown }[Once<P>];

type Reaching<Fallback, Left, P, Until> =
  IsNever<NarrowAtCall<Left, P>, Until> extends true ? Fallback : Left;

/** The value for a pattern that is not read yet. The optional key is there for errors to show the way out. */
type UnreadIn<Value, Until> = Fills<unknown, Value, Until> extends false ? Unread<Value> : Value;

type Unread<Value> =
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
