import type { IsNever, Same } from '../support/generics.js';
import type { IfSame, List, NonObject, Within } from '../support/type-logic.js';
import type { InferForm } from './from-unknown.js';
import type { Select } from './narrow.js';

/** Narrows by `some`, `record`, `mapOf` or `setOf`. */
export type SelectContainer<Value, Form, Open> =
  Form extends { some: infer P } ? SelectSome<Value, P, Open>
  : Form extends { record: [unknown, infer P] } ? SelectRecord<Value, P, InferForm<Form>, Open>
  : Form extends { map: [infer Key, infer P] } ? SelectMap<Value, Key, P, InferForm<Form>, Open>
  : Form extends { set: infer P } ? SelectSet<Value, P, InferForm<Form>, Open>
  : never;

/** `Inferred`, for a member as wide as `object` or `Iterable<T>`. */
type IfAdmits<Value, Sample, Inferred> = Sample extends Value ? Within<Inferred, Value> : never;

type SelectSome<Value, P, Open> =
  Value extends List ?
    IsNever<Select<Value[number], P, Open>, P> extends true ?
      never
    : Value
  : IfAdmits<Value, never[], unknown[]>;

type NotPlain = NonObject | Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

type SelectRecord<Value, P, Inferred, Open> =
  Value extends NotPlain ? never
  : keyof Value extends never ? Inferred
  : { [Key in keyof Value]: Select<Value[Key], P, Open> } extends infer Narrowed ?
    IfSame<Narrowed, Value, Value, Within<Narrowed, Value>>
  : never;

type SelectMap<Value, KeyP, P, Inferred, Open> =
  Value extends ReadonlyMap<infer Key, infer Item> ?
    Retype<
      Value,
      [Key, Item],
      [Select<Key, KeyP, Open>, Select<Item, P, Open>],
      Map<Select<Key, KeyP, Open>, Select<Item, P, Open>>,
      P
    >
  : IfAdmits<Value, Map<never, never>, Inferred>;

type SelectSet<Value, P, Inferred, Open> =
  Value extends ReadonlySet<infer Item> ?
    Retype<Value, Item, Select<Item, P, Open>, Set<Select<Item, P, Open>>, P>
  : IfAdmits<Value, Set<never>, Inferred>;

/** A container keeps its own type unless its contents were narrowed. */
type Retype<Value, Before, After, Narrowed, P> =
  Same<Before, After, P> extends true ? Value : Within<Narrowed, Value>;
