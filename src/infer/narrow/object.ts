import type { IsError } from '../read/classes.js';
import type { FieldOf, ListedKeys, Maybe, Present, Put, Sure } from '../read/fields.js';
import type { IsWild } from '../read/form.js';
import type { AcceptsMissing } from '../read/missing.js';
import type { Fills, IsNever, Same } from '../support/generics.js';
import type { NonObject } from '../support/type-logic.js';
import type { Infer, InferObject } from './from-unknown.js';
import type { Select } from './narrow.js';
import type { Pooled } from './pooled.js';

/** The members of `Value` that an object pattern can match, with each listed key narrowed. */
export type SelectObject<Value, Fields, Open> =
  [Keyless<Value>] extends [never] ? SelectFields<Keyed<Value>, Fields, ListedKeys<Fields>, Open>
  : SelectFields<Keyed<Value>, Fields, ListedKeys<Fields>, Open> | InferObject<Fields>;

/** The object types in `Value` that declare some key, and those like `object` that declare none. */
type Keyed<Value> =
  Value extends NonObject ? never
  : keyof Value extends never ? never
  : Value;
type Keyless<Value> =
  Value extends NonObject ? never
  : keyof Value extends never ? Value
  : never;

export type SelectFields<Value, Fields, Keys, Open> =
  Keys extends [infer Key extends keyof Fields, ...infer Others] ?
    SelectFields<SelectField<Value, Key, Fields[Key], Open>, Fields, Others, Open>
  : Value;

/** Narrows one key of each member. `SelectField<{ a?: 1 | 2 }, 'a', 1, false>` is `{ a: 1 }`. */
export type SelectField<Value, Key extends PropertyKey, P, Open> =
  IsWild<P> extends true ? RequireField<Value, Key, Open>
  : true extends AcceptsMissing<P> ? NarrowOrMissing<Value, Key, P, Open, Value>
  : NarrowField<Value, Key, P, Open, Value>;

type RequireField<Value, Key extends PropertyKey, Open> =
  Value extends unknown ?
    Key extends keyof Value ?
      Value extends Sure<Key, unknown> ?
        Value
      : Put<Value, Sure<Key, Present<Value, Key>>>
    : Undeclared<Value, Key, unknown, Open>
  : never;

/** `All` is the union that each member came from. */
type NarrowField<Value, Key extends PropertyKey, P, Open, All> =
  Value extends unknown ?
    Key extends keyof Value ?
      Keep<Value, Key, Pooled<Select<Present<Value, Key>, P, Open>, All, Key, P>>
    : Undeclared<Value, Key, Infer<P>, Open>
  : never;

type NarrowOrMissing<Value, Key extends PropertyKey, P, Open, All> =
  Value extends unknown ?
    Key extends keyof Value ?
      Value extends Sure<Key, unknown> ?
        NarrowField<Value, Key, P, Open, All>
      : KeepOptional<Value, Key, Pooled<Select<Present<Value, Key>, P, Open>, All, Key, P>>
    : Put<
        Value,
        Maybe<
          Key,
          Open extends false ? AsDeclared<Select<FieldOf<All, Key>, P, false>, P> : Infer<P>
        >
      >
  : never;

/** A member that does not declare a key is taken to hold there what the others do, if anything. */
type AsDeclared<Declared, P> = Fills<Declared, undefined, P> extends true ? Infer<P> : Declared;

type KeepOptional<Value, Key extends keyof Value, Type> =
  Same<Type, Present<Value, Key>, Key> extends true ? Value : Put<Value, Maybe<Key, Type>>;

/** `Value` with a `Type` at `Key`. A member that was so already keeps its name. */
type Keep<Value, Key extends keyof Value, Type> =
  IsNever<Type, Key> extends true ? never
  : Value extends Sure<Key, unknown> ?
    Same<Type, Value[Key], Key> extends true ?
      Value
    : Put<Value, Sure<Key, Type>>
  : Put<Value, Sure<Key, Type>>;

type Undeclared<Value, Key extends PropertyKey, Type, Open> =
  Open extends false ? never
  : true extends Open | IsError<Value> ? Put<Value, Sure<Key, Type>>
  : never;
