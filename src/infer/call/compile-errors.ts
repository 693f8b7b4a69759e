import type { Select, SelectForm } from '../narrow/narrow.js';
import type { Hint } from '../pattern/hint.js';
import type { Selected } from '../read/bindings.js';
import type { IsError } from '../read/classes.js';
import type { Listed } from '../read/fields.js';
import type { AnyLeaf, IsWild, Read, Simple, Tag, Wild } from '../read/form.js';
import type { AllListed } from '../read/markers.js';
import type { Fills, IsNever } from '../support/generics.js';
import type { Anything, Once } from '../support/inference-control.js';
import type { IsUnion, List, NonObject, Or, Revealed } from '../support/type-logic.js';
import type { Names } from './captures.js';
import type { Child, Children } from './children.js';
import type { IsDefensive } from './defensive.js';
import type { SecondSelection } from './selections.js';
import type { Progress } from './step.js';

// These are never made. The compiler prints their names, which makes them its error messages.

/**
 * With any key allowed, the error is about the complaint rather than about an unknown key. The editor offers no
 * keys of what can be called.
 */
export interface Complaint {
  (complaint: never): never;
  readonly [key: string]: unknown;
}

export interface MissingCases<Left> {
  readonly 'no case handles': Left;
}

export interface UnreachableCase<Left> extends Complaint {
  readonly 'matches none of what is left: correct it, move it up or remove it': Left;
}

export interface ImpossiblePattern<Part> extends Complaint {
  readonly 'is not in the type of the input: check its spelling': Part;
}

export interface ObjectPatternForArray<Key> extends Complaint {
  readonly 'an object pattern does not match an array: write [], [_, ..._] or minLength(n)': Key;
}

export interface PredicateMustAccept<Value> extends Complaint {
  readonly 'the predicate can be given': Value;
}

export interface TooManyCases<Text> {
  readonly limit: Text;
}

export interface Cure<Text> {
  readonly cure: Text;
}

/** In a call that is refused anyway, this spares a stray handler errors of its own. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type StrayHandler = (...args: any[]) => unknown;

/** Says in an error how a case is written. With the next, its name is so long that the pair is left out. */
export interface PutEachCaseInSquareBrackets<Text> extends StrayHandler {
  readonly 'a case is written': Text;
  /** No list has this length, so an error in a pair is still traced to the item that is wrong. */
  readonly length: -1;
  readonly 2?: Anything | StrayHandler;
  readonly 3?: Anything | StrayHandler;
}

/** What the second item of a list that is longer than a pair is told. */
export interface GiveEachCaseOnePatternAndThenOneHandler {
  readonly length: 3 | 4 | 5 | 6 | 7 | 8;
  readonly 0: Anything;
  /** As a `void`, it does not keep a generic handler from being given its argument. */
  readonly 1: void &
    Cure<'write [anyOf(a, b), handler] for several patterns, or is(pattern, condition, handler)'>;
  readonly 2?: Anything | StrayHandler;
  readonly 3?: Anything | StrayHandler;
}

/**
 * The type that a pattern is checked against: itself, or a complaint that it is not assignable to.
 * The hint stays beside it, because the editor reads an array or a helper even while completing inside
 * it. In generic code, where a complaint cannot be worked out, anything passes.
 */
export type Vetted<Value, P, Complaint> =
  [Complaint] extends [never] ? P | Hint<Value>
  : { value: Complaint; [key: string]: Anything }[Once<Complaint>];

/** What is wrong with a case in any match. */
export type Hazards<Left, P> =
  UnsafePredicates<Left, P> | (Selected extends Names<P> ? SecondSelection<P> : never);

/** What is wrong with a case, after those `Before` it, where cases are checked strictly. A slip in a simple pattern leaves it nothing to match. */
export type Complaints<Input, Left, P, Before extends Progress> = Or<
  Slips<Input, Left, P, Before>,
  [P] extends [Simple] ? never : Strays<Input, P> | Hazards<Left, P>
>;

/** What leaves a case with nothing to match. A misspelt key says more than that it is unreachable. */
export type Slips<Input, Left, P, Before extends Progress> =
  [Unreachable<Left, P>] extends [never] ? never
  : IsOtherClass<Input, Left, P> extends true ? never
  : IsDefensive<Input, P, Before['patterns']> extends true ? never
  : Or<Strays<Input, P, 'keys'>, Unreachable<Left, P>>;

/** Whether a case asks for a class that the input's type knows nothing of. As with `instanceof`, any object may be one. */
type IsOtherClass<Input, Left, P> =
  IsNever<Select<Input, P, false>, P> extends true ?
    IsNever<Select<Left, P, 'classes'>, P> extends false ?
      true
    : false
  : false;

/** The part of an object pattern that holds literals. */
type Tags<Fields> = {
  [Key in keyof Fields as Fields[Key] extends Tag ? Key : never]: Fields[Key];
};

/** What reaches the patterns inside a form. An object's literals are compared before its other keys. */
export type Reaching<Value, Form> =
  Form extends { object: infer Fields } ?
    Fills<unknown, Value, Form> extends true ?
      unknown
    : Select<Value, Tags<Fields>, false>
  : Value;

/** A complaint for each predicate in `P` whose parameter is narrower than what can reach it. */
export type UnsafePredicates<Value, P> = [P] extends [Simple] ? never : UnsafeIn<Value, Read<P>>;

type UnsafeIn<Value, Form> =
  Form extends AnyLeaf ? UnsafeLeaf<Value, Form>
  : UnsafeChildren<Children<Reaching<Value, Form>, Form>>;

export type UnsafeLeaf<Value, Form> =
  Form extends AnyLeaf ?
    unknown extends Form['accepts'] ? never
    : true extends Fills<Value, Form['accepts'], Form> ? never
    : PredicateMustAccept<Value>
  : never;

type UnsafeChildren<Each> =
  Each extends Child<infer Value, infer P, unknown> ? UnsafePredicates<Value, P> : never;

/**
 * A complaint for each misspelling: a literal or a key that the input's type does not have. `null` and
 * `undefined` are never out of place, so that `nullish(p)` suits any type. Nor is `''`, which is what
 * stands there while the editor offers its completions; nor a literal under `not`.
 */
export type Strays<Input, P, Sought = 'literals' | 'keys'> =
  NoInfer<P> extends Wild | (abstract new (...args: never) => unknown) ? never
  : IsWild<P> extends true ? never
  : Fills<unknown, Input, P> extends true ? never
  : IsNever<Input, P> extends false ? StraysInAny<Input, Read<P>, Sought>
  : never;

/** A variable that is one of several patterns is out of place only if all of them are. */
type StraysInAny<Input, Forms, Sought> =
  IsUnion<Forms> extends false ? StraysIn<Input, Forms, Sought>
  : true extends Fitting<Input, Forms, Sought> ? never
  : StraysIn<Input, Forms, Sought>;

type Fitting<Input, Form, Sought> =
  Form extends unknown ? IsNever<StraysIn<Input, Form, Sought>, Form> : never;

type StraysIn<Input, Form, Sought> =
  Form extends AnyLeaf | 'any' | { literal: null | undefined | '' } ? never
  : Form extends { not: infer Inner } ? Strays<Input, Inner, 'keys'>
  : Form extends { literal: infer Literal } ?
    'literals' extends Sought ?
      StrayIn<Input, Form, Literal>
    : never
  : Form extends { affix: infer Text } ?
    'literals' extends Sought ?
      StrayIn<Input, Form, Text>
    : never
  : Form extends { anyOf: infer Patterns extends List } ?
    Patterns extends AllListed ?
      StraysIn<Input, Read<Patterns[number]>, Sought>
    : { [At in keyof Patterns]: Strays<Input, Patterns[At], Sought> }[number]
  : Form extends { allOf: infer Patterns } ? StraysInAll<Input, Patterns, Sought>
  : | StrayKeys<Or<Reaching<Input, Form>, Input>, Form>
    | StrayChildren<Children<Input, Form>, Sought>;

type StrayIn<Input, Form, Part> =
  [SelectForm<Input, Form, false>] extends [never] ? ImpossiblePattern<Part> : never;

/** A part may name what the input has, or what a part before it has added, as a subclass does. */
type StraysInAll<Input, Patterns, Sought> =
  Patterns extends readonly [infer First, ...infer Others] ?
    Strays<Input, First, Sought> | StraysInAll<Input | Select<Input, First, false>, Others, Sought>
  : never;

type StrayChildren<Each, Sought> =
  Each extends Child<infer Input, infer P, unknown> ? Strays<Input, P, Sought> : never;

type StrayKeys<Input, Form> =
  Form extends { object: infer Fields } ?
    Exclude<Listed<Fields>, Allowed<Revealed<Input>>> extends infer Key ?
      [Key] extends [never] ? never
      : [Key] extends [ArrayKey<Input>] ? ObjectPatternForArray<Key>
      : ImpossiblePattern<Key>
    : never
  : never;

type ArrayKey<Input> = Input extends List ? keyof Input | number | `${number}` : never;

/** An `Error` may have any key, and so may a member that declares none, such as `object`. */
type Allowed<Input> =
  Input extends NonObject ? never
  : keyof Input extends never ? PropertyKey
  : IsError<Input> extends true ? PropertyKey
  : keyof Input;

/** A complaint if no value that is left can match. `_` is always allowed, as a run-time fallback. */
type Unreachable<Left, P> =
  IsWild<P> extends true ? never
  : IsNever<Select<Left, P, false>, P> extends true ?
    IsNever<Select<Left, P, 'errors'>, P> extends true ?
      UnreachableCase<Left>
    : never
  : never;
