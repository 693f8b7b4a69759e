import type { Hint } from '../pattern/hint.js';
import type { AnyLeaf, Read } from '../read/form.js';
import type { Unchanging, Unpicky } from '../read/ordinary.js';
import type { IsPicky } from '../read/search.js';
import type { Fills } from '../support/generics.js';
import type { Anything, Infers, Once } from '../support/inference-control.js';
import type { Child, Children } from './children.js';
import type { Reaching, UnsafeLeaf, UnsafePredicates, Vetted } from './compile-errors.js';
import type { Prepared } from './deep-patterns.js';

/** A pattern whose predicates can all take what a `Value` would give them. */
export type SafeFor<Value, P> = Infers<P, Checking<Value, P, false>[Once<P>]>;

/** The same, for a call that goes on to narrow the `Value`. */
export type NarrowingOf<Value, P> = Infers<P, Checking<Value, P, true>[Once<P>]>;

/** What is `Unchanging` is `Unpicky` too. Asking that first lets `Decoded` use the same answer. */
interface Checking<in out Value, in out P, in out Narrows> {
  value: [P] extends [never] ? Hint<Value>
  : Ready<Value, P, Narrows> extends false ? never
  : NoInfer<P> extends Unchanging ? P | Hint<Value>
  : NoInfer<P> extends Unpicky ? P | Hint<Value>
  : true extends IsPicky<P> ? Vetted<Value, P, Unsafe<Value, P>>
  : P | Hint<Value>;
  [key: string]: Anything;
}

/** Nothing is narrowed in `unknown`, so there a deep pattern needs no preparing. */
type Ready<Value, P, Narrows> =
  Narrows extends false ? true
  : Fills<unknown, Value, Narrows> extends true ? true
  : Prepared<Value, P>;

type Unsafe<Value, P> =
  Fills<unknown, Value, P> extends true ? LevelByLevel<Child<Value, P>, never>
  : Prepared<Value, P> extends false ? never
  : UnsafePredicates<Value, P>;

/** `UnsafePredicates` as a loop, which skips the ordinary parts. */
type LevelByLevel<Level, Found> =
  [Level] extends [never] ? Found : LevelByLevel<Below<Level>, Found | AtLeaves<Level>>;

type Below<Each> =
  Each extends Child<infer Value, infer P, unknown> ?
    [P] extends [Unpicky] ?
      never
    : Inside<Value, Read<P>>
  : never;

type Inside<Value, Form> = Form extends AnyLeaf ? never : Children<Reaching<Value, Form>, Form>;

type AtLeaves<Each> =
  Each extends Child<infer Value, infer P, unknown> ? UnsafeLeaf<Value, Read<P>> : never;
