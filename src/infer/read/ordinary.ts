// Most large patterns hold nothing that needs a closer look. Asking whether one is assignable to these
// types tells that with next to no instantiations, and the compiler remembers the answer for each part.
// A "no" proves nothing: the pattern may only be deeper than they reach.
import type { Primitive } from '../support/type-logic.js';
import type { Spread } from './markers.js';

/** A pattern whose predicates all take any value. */
export type Unpicky = Three<Single | Foreign, unknown, UnpickyNine>;

/** A pattern that decodes to the type that it matches. */
export type Unchanging = Three<Single, never, UnchangingNine>;

type Single = Primitive | RegExp | Date | (abstract new (...args: never) => unknown) | TakesAll;

interface TakesAll {
  (value: unknown): unknown;
  readonly '~pattern'?: never;
  readonly '~standard'?: never;
}

interface Foreign {
  readonly '~standard': unknown;
  readonly '~pattern'?: never;
}

// The levels are written out. On a recursive type, the compiler would stop after three and assume the rest.
// Twelve reach the leaves of a real API; many more would pass the depth to which it compares types.
// Each three have a name, which tells TypeScript 5.4 that there is nothing in them to instantiate again.
type UnpickyNine = Three<Single | Foreign, unknown, UnpickySix>;
type UnpickySix = Three<Single | Foreign, unknown, UnpickyThree>;
type UnpickyThree = Three<Single | Foreign, unknown, Single | Foreign>;
type UnchangingNine = Three<Single, never, UnchangingSix>;
type UnchangingSix = Three<Single, never, UnchangingThree>;
type UnchangingThree = Three<Single, never, Single>;

type Three<Atom, Converting, Inner> = Level<
  Atom,
  Converting,
  Level<Atom, Converting, Level<Atom, Converting, Inner>>
>;

/**
 * An `Atom`, or a pattern made of `Inner` ones. `Converting` is `never` to leave out conversions, defaults and `allOf`.
 * The compiler tries the members in turn, so the commonest come first.
 */
type Level<Atom, Converting, Inner> =
  | Atom
  | Fields<Inner>
  | Helper<Marker<'any' | Form<Inner, readonly (Inner | Spread<Inner>)[], Converting>>>
  | readonly (Inner | Spread<Inner>)[]
  | FieldsWithRest<
      Inner,
      Marker<'any' | Form<Inner, readonly (Inner | Spread<Inner>)[], Converting>>
    >;

interface Fields<out Inner> {
  readonly [key: string | symbol]: Inner | undefined;
  readonly '~pattern'?: never;
  readonly '~standard'?: never;
}

interface FieldsWithRest<out Inner, out Marked> {
  readonly [key: string]: Inner | Marked;
  readonly '~pattern': Marked;
}

interface Helper<out Marked> {
  readonly '~pattern': Marked;
  readonly apply: unknown;
}

interface Marker<out Form> {
  readonly '~built': true;
  readonly form: Form;
}

interface Form<out Inner, out Several, out Converting> {
  pattern?: Inner;
  select?: Inner;
  same?: Inner;
  partial?: Inner;
  object?: Inner;
  not?: Inner;
  some?: Inner;
  set?: Inner;
  anyOf?: Several;
  allOf?: Several & Converting;
  array?: Several;
  record?: Several;
  map?: Several;
  to?: Inner & Converting;
  fallback?: Converting;
  decoded?: Converting;
  rescued?: Converting;
  predicate?: never;
  type?: unknown;
  guard?: unknown;
  literal?: unknown;
  instance?: unknown;
  affix?: unknown;
  text?: unknown;
}
