import type { Last } from 'ts-toolbelt/out/Union/Last.js';
import type { Maybe, Present, Put, Sure } from '../read/fields.js';
import type { AcceptsMissing } from '../read/missing.js';
import type { List, NonObject, RevealedMember } from '../support/type-logic.js';
import type { Cut, LongWay } from './cut.js';
import type { AnyHalves, Halves, Missed, Unsure } from './halves.js';
import type { Overlap, Printable } from './literals.js';

/** Keys in a row. Unlike a tuple, it is taken apart with no `infer`. */
interface Chain<out Key, out Next> {
  key: Key;
  next: Next;
}

type AnyChain = Chain<PropertyKey, unknown>;

/** `Chained<'a' | 'b'>` is `Chain<'a', Chain<'b', null>>`. The compiler keeps one for each set of keys. */
type Chained<Keys, Found = null> =
  NoInfer<Keys> extends never ? Found
  : Chained<Exclude<Keys, Last<Keys>>, Chain<Last<Keys>, Found>>;

/** Cuts by an object pattern, all of whose keys are listed. */
export type CutObject<Value, Fields> = CutEach<
  Value,
  Fields,
  Chained<keyof Fields>,
  NonObject | RuledOut<Value & {}, Fields, keyof Fields>
>;

/** The objects whose tag at some key is another one. Most members of a union cost only a test for this. */
type RuledOut<Objects, Fields, Key extends keyof Fields> =
  Key extends keyof Objects ?
    Fields[Key] extends Tags ?
      Objects[Key] extends Printable ?
        WithOtherTag<Key, Cut<Objects[Key], Fields[Key]>>
      : never
    : never
  : never;

type Tags = string | number | { '~pattern': { form: { anyOf: readonly (string | number)[] } } };

type WithOtherTag<Key extends PropertyKey, Held extends AnyHalves> =
  'unsure' extends Held['facts'] ? never
  : Overlap<Held['matched'], Held['left']> extends never ? Sure<Key, Held['left']>
  : never;

type CutEach<Value, Fields, Keys, Refused> =
  Value extends Refused ? Missed<Value> : CutMember<RevealedMember<Value>['type'], Fields, Keys>;

/** `{}` and `{ length: number }` admit arrays too. */
type CutMember<Member, Fields, Keys> =
  Member extends NonObject ? Missed<Member>
  : never[] extends Member ? LongWay<Member, Fields>
  : KeyByKey<Member, Fields, Keys, unknown, never, never>;

/** Cuts by an array pattern with no spread. Against a tuple of its length, its indexes are like keys. */
export type CutTuple<Value, Items> = CutEachTuple<
  Value,
  Items,
  Chained<keyof Items & `${number}`>,
  Shaped<Items[keyof Items & 'length']>,
  RuledOut<Value, Items, keyof Items & '0'>
>;

type CutEachTuple<Value, Items, Keys, Shape, Refused> =
  Value extends Refused ? Missed<Value>
  : Value extends Shape ?
    keyof Value extends TupleKey ?
      KeyByKey<Value, Items, Keys, unknown, never, never>
    : LongWay<Value, Items>
  : LongWay<Value, Items>;

type TupleKey = keyof unknown[] | '0' | '1' | '2' | '3';

/** The tuples that are common as inputs. A piece that is joined to its whole array is none. */
type Shaped<Length> =
  Length extends 1 ? readonly [unknown]
  : Length extends 2 ? readonly [unknown, unknown]
  : Length extends 3 ? readonly [unknown, unknown, unknown]
  : Length extends 4 ? readonly [unknown, unknown, unknown, unknown]
  : never;

/**
 * Goes through the keys of one `Member`, as `SubtractObject` does. `Patch` narrows the keys that have
 * matched so far, and `Failed` holds the pieces that have not.
 */
type KeyByKey<Member, Fields, Keys, Patch, Failed, Facts> =
  Keys extends AnyChain ?
    AfterKey<
      Member,
      Fields,
      Keys['next'],
      Patch,
      Failed,
      Facts,
      CutField<Member, Keys['key'], Fields[Keys['key'] & keyof Fields]>
    >
  : 'kept' extends Facts ?
    Halves<Patched<Member, Patch>, Member, Exclude<Facts, 'kept' | 'reduced' | 'split'>>
  : Halves<Patched<Member, Patch>, Failed, Facts>;

type AfterKey<Member, Fields, Keys, Patch, Failed, Facts, Field extends AnyHalves> =
  'unsure' extends Field['facts'] ? Unsure
  : 'hit' extends Field['facts'] ?
    KeyByKey<
      Member,
      Fields,
      Keys,
      Patch & Field['matched'],
      Failed | (Field['left'] extends never ? never : Patched<Member, Patch & Field['left']>),
      Added<Facts, Field['facts']>
    >
  : Missed<Member>;

/** A second key that fails makes a second piece. */
type Added<Facts, More> = Facts | More | ('miss' extends Facts & More ? 'split' : never);

/**
 * Cuts at one key. The halves are patches, or `unknown` for no change. The fact `kept` says that all
 * of the member may fail there, so that it is not worth splitting.
 */
type CutField<Member, Key extends PropertyKey, P> =
  Key extends keyof Member ?
    Member extends Sure<Key, unknown> ?
      AtRequired<Key, Cut<Member[Key], P>>
    : AtOptional<Key, Cut<Present<Member, Key>, P>, AcceptsMissing<P>>
  : true extends AcceptsMissing<P> ? Unsure
  : Missed<never>;

type AtRequired<Key extends PropertyKey, Held extends AnyHalves, Facts = Held['facts']> = Halves<
  'narrowed' extends Facts ? Sure<Key, Held['matched']> : unknown,
  'miss' | 'reduced' extends Facts ? Sure<Key, Held['left']> : never,
  OrKept<Facts>
>;

type OrKept<Facts> = 'reduced' extends Facts ? Facts : Facts | 'kept';

type AtOptional<Key extends PropertyKey, Held extends AnyHalves, TakesMissing> =
  boolean extends TakesMissing ? Unsure
  : TakesMissing extends true ?
    Halves<
      'narrowed' extends Held['facts'] ? Maybe<Key, Held['matched']> : unknown,
      'miss' extends Held['facts'] ? Sure<Key, Held['left']> : never,
      Held['facts'] | 'hit' | 'reduced' | (Held['facts'] extends string ? never : 'unvetted')
    >
  : Halves<
      Sure<Key, Held['matched']>,
      'reduced' extends Held['facts'] ? Maybe<Key, Held['left']> : never,
      OrKept<Held['facts'] | 'miss' | 'narrowed'>
    >;

type Patched<Member, Patch> =
  unknown extends Patch ? Member
  : Member extends List ? PatchedItems<Member, Patch>
  : Put<Member, Patch>;

type PatchedItems<Items, Patch> = {
  [At in keyof Items]: At extends keyof Patch ? Patch[At] : Items[At];
};
