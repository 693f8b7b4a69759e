import type { Select } from '../narrow/narrow.js';
import type { MeetLiteral } from '../narrow/overlap.js';
import type { Listed } from '../read/fields.js';
import type { AnyLeaf, IsWild, Read, Simple, Tag } from '../read/form.js';
import type { List, NonObject, Or } from '../support/type-logic.js';
import type { Child, Children } from './children.js';

// These four are never made. The compiler prints their names, which makes them its error messages.

/** With any key allowed, the error is about the complaint rather than about an unknown key. */
interface Complaint {
  readonly [key: string]: unknown;
}

export interface MissingCases<Left> {
  readonly 'no case handles': Left;
}

export interface UnreachableCase<Left> extends Complaint {
  readonly 'matches none of what is left': Left;
}

export interface ImpossiblePattern<Part> extends Complaint {
  readonly 'is not in the type of the input': Part;
}

export interface PredicateMustAccept<Value> extends Complaint {
  readonly 'the predicate can be given': Value;
}

/** The part of an object pattern that holds literals. */
type Tags<Fields> = {
  [Key in keyof Fields as Fields[Key] extends Tag ? Key : never]: Fields[Key];
};

/** What reaches the patterns inside a form. An object's literals are compared before its other keys. */
type Reaching<Value, Form> =
  Form extends { object: infer Fields } ?
    unknown extends Value ?
      unknown
    : Select<Value, Tags<Fields>, false>
  : Value;

/** A complaint for each predicate in `P` whose parameter is narrower than what can reach it. */
export type UnsafePredicates<Value, P> = [P] extends [Simple] ? never : UnsafeIn<Value, Read<P>>;

type UnsafeIn<Value, Form> =
  Form extends AnyLeaf ?
    unknown extends Form['accepts'] ? never
    : [Value] extends [Form['accepts']] ? never
    : PredicateMustAccept<Value>
  : UnsafeChildren<Children<Reaching<Value, Form>, Form>>;

type UnsafeChildren<Each> =
  Each extends Child<infer Value, infer P, unknown> ? UnsafePredicates<Value, P> : never;

/**
 * A complaint for each misspelling that does not by itself make a case unreachable: a literal under
 * `anyOf` or `not`, or a key that may be missing. `null` and `undefined` are never out of place, so
 * that `nullish(p)` suits any type.
 */
export type Strays<Input, P> =
  IsWild<P> extends true ? never
  : [Input] extends [never] ? never
  : StraysIn<Input, Read<P>>;

type StraysIn<Input, Form> =
  Form extends AnyLeaf | 'any' | { literal: null | undefined } ? never
  : Form extends { literal: infer Literal } ?
    [MeetLiteral<Input, Literal>] extends [never] ?
      ImpossiblePattern<Literal>
    : never
  : Form extends { anyOf: infer Patterns extends List } | { allOf: infer Patterns extends List } ?
    { [At in keyof Patterns]: Strays<Input, Patterns[At]> }[number]
  : StrayKeys<Or<Reaching<Input, Form>, Input>, Form> | StrayChildren<Children<Input, Form>>;

type StrayChildren<Each> =
  Each extends Child<infer Input, infer P, unknown> ? Strays<Input, P> : never;

/** A member that declares no key, such as `object`, may have any. */
type StrayKeys<Input, Form> =
  Form extends { object: infer Fields } ?
    Exclude<Listed<Fields>, Allowed<Input>> extends infer Key ?
      [Key] extends [never] ?
        never
      : ImpossiblePattern<Key>
    : never
  : never;

type Allowed<Input> =
  Input extends NonObject ? never
  : keyof Input extends never ? PropertyKey
  : keyof Input;

/** A complaint if no value that is left can match. `_` is always allowed, as a run-time fallback. */
export type Unreachable<Left, P> =
  IsWild<P> extends true ? never
  : [Select<Left, P, false>] extends [never] ? UnreachableCase<Left>
  : never;

/** The type of `this` in a call that must handle everything: a call has none to offer a complaint. */
export type Complete<Left> = [Left] extends [never] ? unknown : MissingCases<Left>;
