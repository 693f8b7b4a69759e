import type { IsUnion, IsUnit } from '../support/type-logic.js';

/** One name that a pattern captures, with its type. */
export interface Binding<out Name = PropertyKey, out Type = unknown> {
  name: Name;
  type: Type;
}

/** The name under which `select` captures. No `bind` can have it. */
export type Selected = 0;

/** What `bind(name)` makes of a `Type`. A name that is known only at run time may turn out to be another one. */
export type BindingOf<Name, Type, Unsure = IsUnion<Name>> =
  Name extends unknown ?
    Binding<Name, [IsUnit<Name>, Unsure] extends [true, false] ? Type : Type | undefined>
  : never;

/** Bindings as an object. `Gather<Binding<'a', 1> | Binding<'a', 2>>` is `{ a: 1 | 2 }`. */
export type Gather<Found, Names = PropertyKey> =
  [Found] extends [infer Each extends Binding<unknown>] ?
    { [Entry in Each as Entry['name'] & Names & PropertyKey]: Entry['type'] }
  : never;

/** What `select` holds among some bindings. */
export type SelectionIn<Found> = Found extends Binding<Selected> ? Found['type'] : never;
