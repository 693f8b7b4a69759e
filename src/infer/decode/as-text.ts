import type { Infer } from '../narrow/from-unknown.js';
import type { Built } from '../pattern/built.js';
import type { AcceptsMissing } from '../read/missing.js';
import type { List } from '../support/type-logic.js';

/** A pattern for the input of `fromText(P)`. */
export type TextInput<P, Input = Built<{ type: AsText<Infer<P>> }>> =
  true extends AcceptsMissing<P> ? Built<{ anyOf: [undefined, Input] }> : Input;

/**
 * `URLSearchParams`, `FormData` or `Headers`, said without the DOM's types. It is an alias, which a
 * user's declaration file can spell out; an interface would have to be imported by name.
 */
type TextEntries = {
  get(name: string): unknown;
  has(name: string): boolean;
  append(name: string, value: string): void;
};

/** What may stand for a `Type` in text. Where a value may be missing, so may blank text. */
type AsText<Type> =
  unknown extends Type ? unknown
  : Type extends string | symbol | Function ? Type
  : Type extends (
    number | bigint | boolean | null | undefined | Date | { href: string; searchParams: object }
  ) ?
    Type | string
  : Type extends List ? { [Index in keyof Type]: AsText<Type[Index]> } | Lone<Type[number]>
  : Type extends ReadonlyMap<infer Key, infer Value> ? Map<AsText<Key>, AsText<Value>>
  : Type extends ReadonlySet<infer Member> ? Set<AsText<Member>>
  : [Extract<Type[keyof Type], Function>] extends [never] ?
    FieldsOrForm<{ [Key in keyof Type]: AsText<Type[Key]> }>
  : Type;

/** What may stand for a list of one item. Rows come only as a list. */
type Lone<Item> =
  [Item] extends [Record<string, unknown>] ?
    [Item] extends [never] ?
      string
    : never
  : string | Extract<Item, { size: number; arrayBuffer: unknown }>;

/** Form libraries look a field up on every member of the union, so a form is given the keys too. */
type FieldsOrForm<Fields> =
  | Fields
  | (TextEntries & { [Key in keyof Fields]?: Key extends FormMember ? unknown : Fields[Key] });

type FormMember =
  | keyof TextEntries
  | keyof typeof Object.prototype
  | 'size'
  | 'sort'
  | 'set'
  | 'delete'
  | 'keys'
  | 'values'
  | 'entries'
  | 'forEach'
  | 'getAll';
