import type { SelectField } from '../narrow/object.js';
import type { ListedKeys, Maybe, Present, Put, RestOf, Sure } from '../read/fields.js';
import type { AcceptsMissing, IsWild } from '../read/form.js';
import type { NonObject, Same } from '../support/type-logic.js';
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
  Keys extends [infer Key extends keyof Fields, ...infer Others] ?
    SubtractField<Value, Key, Fields[Key], Fields, Others>
  : never;

/** A key that a member does not declare may hold anything, so the member is left whole. */
type SubtractField<Value, Key extends PropertyKey, P, Fields, Others> =
  Value extends unknown ?
    Key extends keyof Value ?
      Failing<Value, Key, P> extends infer Failed ?
        [Failed] extends ['all'] ?
          [Failed] extends [never] ?
            SubtractFields<Value, Fields, Others>
          : Value
        : Divide<Value, Failed, SelectField<Value, Key, P, false>, Fields, Others>
      : never
    : Value
  : never;

/** Adds what the other keys leave of the part that passed. If they take nothing, nothing splits. */
type Divide<Value, Failed, Passed, Fields, Others> =
  SubtractFields<Passed, Fields, Others> extends infer Left ?
    [Left] extends [never] ? Failed
    : Same<Passed, Left> extends true ? Value
    : Failed | Left
  : never;

/** The part of a member that may fail at one key, or `'all'`. */
type Failing<Value, Key extends keyof Value, P> =
  Value extends Sure<Key, unknown> ? Remaining<Value, Key, Value[Key], Subtract<Value[Key], P>>
  : Subtract<Present<Value, Key>, P> extends infer Left ?
    [AcceptsMissing<P>] extends [true] ?
      [Left] extends [never] ?
        never
      : Put<Value, Sure<Key, Left>>
    : [Left] extends [never] ? Put<Value, Maybe<Key, never>>
    : Same<Present<Value, Key>, Left> extends true ? 'all'
    : Put<Value, Maybe<Key, Left>>
  : never;

type Remaining<Value, Key extends PropertyKey, Before, Left> =
  [Left] extends [never] ? never
  : Same<Before, Left> extends true ? 'all'
  : Put<Value, Sure<Key, Left>>;
