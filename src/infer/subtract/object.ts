import type { SelectField } from '../narrow/object.js';
import type { ListedKeys, Maybe, Present, Put, RestOf, Sure } from '../read/fields.js';
import type { IsWild } from '../read/form.js';
import type { AcceptsMissing } from '../read/missing.js';
import type { IsNever, Same } from '../support/generics.js';
import type { NonObject } from '../support/type-logic.js';
import type { Subtract } from './subtract.js';

/**
 * What an object pattern leaves. `V − { a: A, b: B }` is `V` with `a − A`, or `V` with `a ∩ A` and
 * `b − B`. The pieces do not overlap, so their number grows with the cases, not with the values.
 */
export type SubtractObject<Value, Fields> =
  AllowsOthers<RestOf<Fields>> extends true ?
    Unsure<Value> | SubtractFields<Objects<Value>, Fields, ListedKeys<Fields>>
  : Value;

type AllowsOthers<Rest> = [Rest] extends [never] ? true : IsWild<Rest>;

/** The members whose values are all objects. `{}` and `{ length: number }` admit arrays too. */
type Objects<Value> =
  Value extends NonObject ? never
  : never[] extends Value ? never
  : Value;
type Unsure<Value> =
  Value extends NonObject ? Value
  : never[] extends Value ? Value
  : never;

type SubtractFields<Value, Fields, Keys> =
  Value extends unknown ? KeyByKey<Value, Value, Fields, Keys, never> : never;

/**
 * Goes through the keys of one `Member`. `Passed` is the part that has matched so far, and `Failed`
 * the pieces that have not. If some key takes nothing, nothing splits. That is so for a key that the
 * member does not declare, which may hold anything.
 */
type KeyByKey<Member, Passed, Fields, Keys, Failed> =
  Keys extends [infer Key extends keyof Fields, ...infer Others] ?
    null extends Failing<Passed, Key, Fields[Key]> ? Member
    : Others extends [] ? Failed | Failing<Passed, Key, Fields[Key]>
    : KeyByKey<
        Member,
        SelectField<Passed, Key, Fields[Key], false>,
        Fields,
        Others,
        Failed | Failing<Passed, Key, Fields[Key]>
      >
  : Failed;

/** The piece of a member that may fail at one key, or `null` if all of it may. */
type Failing<Value, Key extends PropertyKey, P> =
  Value extends unknown ?
    Key extends keyof Value ?
      Value extends Sure<Key, unknown> ?
        FailingRequired<Value, Key, Subtract<Value[Key], P>>
      : FailingOptional<Value, Key, Subtract<Present<Value, Key>, P>, AcceptsMissing<P>>
    : null
  : never;

type FailingRequired<Value, Key extends keyof Value, Left> =
  IsNever<Left, Key> extends true ? never
  : Same<Value[Key], Left, Key> extends true ? null
  : Put<Value, Sure<Key, Left>>;

type FailingOptional<Value, Key extends keyof Value, Left, TakesMissing> =
  IsNever<Left, Key> extends true ?
    [TakesMissing] extends [true] ?
      never
    : Put<Value, Maybe<Key, never>>
  : [TakesMissing] extends [true] ? Put<Value, Sure<Key, Left>>
  : Same<Present<Value, Key>, Left, Key> extends true ? null
  : Put<Value, Maybe<Key, Left>>;
