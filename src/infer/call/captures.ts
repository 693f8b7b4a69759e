import type { Narrow, NarrowAtCall } from '../narrow/narrow.js';
import type { Binding, BindingOf, Gather } from '../read/bindings.js';
import type { Listed } from '../read/fields.js';
import type { IsWild, Read, Simple } from '../read/form.js';
import type { Once } from '../support/inference-control.js';
import type { Flat, IsUnion } from '../support/type-logic.js';
import type { Child, Children } from './children.js';

/**
 * A handler's second argument: what the pattern `P` captures from a `Value`.
 *
 * @example
 * const pattern = [bind('head'), ...bind('tail')] as const;
 * const captures: Captures<number[], typeof pattern> = { head: 1, tail: [2] };
 */
export type Captures<Value, P> = {
  value: [P] extends [Simple] ? {}
  : [Names<P>] extends [never] ? {}
  : Gather<Bindings<Value, P>, string>;
  [key: string]: unknown;
}[Once<P>];

/** The names that a pattern captures. */
export type Names<P> = [P] extends [Simple | undefined] ? never : FormNames<Read<P>>;

type FormNames<Form> =
  Form extends { names: infer Own } ? Own
  : (Form extends { bind: infer Own } ? Own : never) | ChildNames<Children<unknown, Form>>;

type ChildNames<Each> =
  Each extends Child<unknown, infer P, infer Role> ?
    Role extends 'none' ?
      never
    : Names<P>
  : never;

/** Each name with its type. Where a variable is one of several patterns, any may be `undefined`. */
export type Bindings<Value, P> =
  [Names<P>] extends [never] ? never
  : | FormBindings<NarrowAtCall<Value, P>, Read<P>>
    | (true extends IsUnion<Read<P>> ? Binding<Names<P>, undefined> : never);

type FormBindings<Value, Form> =
  Form extends { names: infer Own; as: infer Type } ? BindingOf<Own, Type, false>
  : | (Form extends { bind: infer Own } ? BindingOf<Own, Value> : never)
    | ChildBindings<Children<Value, Form>, Value, Form>;

type ChildBindings<Each, Parent, Form> =
  Each extends Child<infer Value, infer P, infer Role> ?
    Role extends 'one' ? Bindings<Value, P>
    : Role extends 'choice' ?
      Bindings<Value, P> | BindingOf<Exclude<FormNames<Form>, Names<P>>, undefined, false>
    : Role extends 'many' ? Collected<Gather<Bindings<Value, P>>>
    : Role extends 'rest' ? RestBindings<Value, P, Parent, Form>
    : never
  : never;

type Collected<Row> = { [Name in keyof Row]: Binding<Name, Row[Name][]> }[keyof Row];

/** A `bind` that is spread into an object captures an object. Names further in collect arrays. */
type RestBindings<Value, P, Parent, Form> =
  Read<P> extends { bind: infer Name; pattern: infer Inner } ?
    Binding<Name, Others<Parent, Form, Inner>> | Collected<Gather<Bindings<Value, Inner>>>
  : Collected<Gather<Bindings<Value, P>>>;

/** The unlisted keys of each member, or a record where a member declares none. */
type Others<Parent, Form, P> =
  Form extends { object: infer Fields } ?
    Parent extends unknown ?
      [Exclude<keyof Parent, Listed<Fields>>] extends [never] ? Record<string, Narrow<unknown, P>>
      : IsWild<P> extends true ? Flat<Omit<Parent, Listed<Fields>>>
      : {
          [Key in keyof Parent as Exclude<Key, Listed<Fields>>]: Narrow<Parent[Key], P>;
        }
    : never
  : never;
