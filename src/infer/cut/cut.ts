// A short cut for the patterns that most cases have. In one pass it gives what `Select` and `Subtract`
// would, at a fraction of their cost, and it hands them each part that it has no quick way for. It does
// not guard against a user's type parameters: on one of those it gets stuck, and `QuickCut` notices.
import type { Select } from '../narrow/narrow.js';
import type { HasEvery } from '../narrow/pooled.js';
import type { BindingOf } from '../read/bindings.js';
import type { AnyLeaf, ReadSure, Wild } from '../read/form.js';
import type { ListedOnly, Opaque, Spread } from '../read/markers.js';
import type { Settled } from '../read/settled.js';
import type { Subtract } from '../subtract/subtract.js';
import type { IsConcrete, IsNever } from '../support/generics.js';
import type { Once } from '../support/inference-control.js';
import type { IfSame, IsUnion, IsUnit, List, Primitive } from '../support/type-logic.js';
import type { Around, Shallow } from '../read/depth.js';
import type { ByTag, ByTagList, TagLists, Tags } from './by-tag.js';
import type { AnyHalves, Fact, Halves, Missed, Taken, Unsure, Weighed } from './halves.js';
import type { AreLiterals, CutLiterals, CutVariable, IsLiteral } from './literals.js';
import type { CutObject, CutTuple } from './members.js';

/** `CutWhole`, or `Unsure` where something generic is in the way. */
export type QuickCut<Value, P, Until> = IfUnstuck<CutWhole<Value, P>, Until>;

/** `Cut` for a whole case, or `Unsure` if it is deep. The commonest patterns skip even the look at what kind they are. */
export type CutWhole<Value, P, Whole = P> =
  P extends string ?
    NoInfer<Whole> extends P ?
      IsUnit<Whole> extends true ?
        CutText<Value, Whole>
      : Cut<Value, Whole>
    : Cut<Value, Whole>
  : CutOther<Value, Whole>;

/** A literal takes nothing away from `string`. */
type CutText<Value, P> =
  string extends Value ? Halves<P, Value, 'hit' | 'flat'> : CutLiterals<Value, P, 'flat'>;

type CutOther<Value, P> =
  NoInfer<P> extends Wild ? CutWild<Value, 'flat', P>
  : NoInfer<P> extends Tags ? OrCut<ByTag<Value, P>, Value, P>
  : NoInfer<P> extends Marked ? CutForm<Value, P, FormOf<P>>
  : NoInfer<P> extends TagLists ? OrCut<ByTagList<Value, P>, Value, P>
  : NoInfer<P> extends Callable ? CutByPredicate<Value, P>
  : NoInfer<P> extends Around<Around<Shallow>> ? Cut<Value, P>
  : Unsure;

interface Callable {
  readonly apply: unknown;
  readonly call: unknown;
  readonly length: number;
}

interface Marked extends Callable {
  readonly '~pattern': { readonly form: unknown };
}

/** `ReadSure`, in fewer steps for the commonest helpers. */
type FormOf<P> =
  NoInfer<P> extends { readonly '~pattern': { readonly form: infer Form } } ? Sole<Form, P>
  : ReadSure<P>;

type Sole<Form, P, Whole = Form> =
  Form extends 'any' | { anyOf: unknown } | { not: unknown } ?
    NoInfer<Whole> extends Form ?
      Whole
    : ReadSure<P>
  : ReadSure<P>;

/** Only at the top is it known what reaches a predicate. */
type CutByPredicate<Value, P> =
  NoInfer<P> extends ((value: Value) => unknown) & { prototype?: undefined } ?
    Apart<Value, P, never>
  : Cut<Value, P>;

type OrCut<Tried extends AnyHalves, Value, P> =
  'unsure' extends Tried['facts'] ? Cut<Value, P> : Tried;

type IfUnstuck<Result extends AnyHalves, Until> =
  IsConcrete<Result['facts'], Until> extends true ? Result : Unsure;

/** `Cut<{ on: boolean }, { on: true }>` is `Halves<{ on: true }, { on: false }, …>`. */
export type Cut<Value, P> = Cutting<Value, P>[Once<P>];

interface Cutting<in out Value, in out P> {
  value: Ways<Value, P>[WayFor<P>];
  [key: string]: AnyHalves;
}

/** Only the member that is asked for is worked out. */
interface Ways<in out Value, in out P> {
  literal: void extends Value ? LongWay<Value, P> : CutLiterals<Value, P, never>;
  variable: void extends Value ? LongWay<Value, P> : CutVariable<Value, P>;
  object: void extends Value ? Unsure : CutObject<Value, P>;
  tuple: CutTuple<Value, P>;
  function: CutForm<Value, P, FormOf<P>>;
  other: LongWay<Value, P>;
}

type WayFor<P> =
  Opaque extends P ? 'other'
  : NoInfer<P> extends Primitive ?
    IsLiteral<P> extends true ?
      'literal'
    : 'variable'
  : NoInfer<P> extends Callable ? 'function'
  : true extends IsUnion<P> ? 'other'
  : NoInfer<P> extends readonly [unknown, ...List] ? 'tuple'
  : NoInfer<P> extends Required<P> & ListedOnly ?
    string extends keyof P ?
      'other'
    : 'object'
  : 'other';

type CutForm<Value, P, Form> =
  Form extends 'any' ? CutWild<Value, never, Form>
  : Form extends { bind: infer Name; pattern: infer Inner } ? Bound<Name, Cut<Value, Inner>>
  : Form extends AnyLeaf ? Apart<Value, P, IsPlainLeaf<Form> extends true ? never : 'unvetted'>
  : void extends Value ? LongWay<Value, P>
  : Form extends { anyOf: infer Patterns extends List } ? CutAny<Value, Patterns>
  : Form extends { not: infer Inner extends OfPrimitives } ? Swapped<Cut<Value, Inner>>
  : Form extends { allOf: readonly [Wild, infer Inner] } ? Cut<Value, Inner>
  : Form extends { array: Spread<Wild>[] } ? CutArrays<Value, P>
  : LongWay<Value, P>;

type CutWild<Value, Facts, Until> =
  IsNever<Value, Until> extends true ? Unsure : Taken<Value, Facts>;

/** Whether a leaf takes any value and captures nothing. Several patterns in one variable read as `unknown`. */
type IsPlainLeaf<Form extends AnyLeaf> =
  unknown extends Form['shown'] ? false
  : 'names' extends keyof Form ? false
  : unknown extends Form['accepts'] ? true
  : false;

type Bound<Name, Inner extends AnyHalves> = Halves<
  Inner['matched'],
  Inner['left'],
  Inner['facts'] | BindingOf<Name, Inner['matched']>
>;

type CutArrays<Value, P> =
  Value extends List ? Taken<Value>
  : Value extends Primitive ? Missed<Value>
  : LongWay<Value, P>;

/** The patterns for which `not` just swaps the halves: no object can turn out to match them. */
type OfPrimitives =
  | Primitive
  | StringConstructor
  | NumberConstructor
  | { readonly '~pattern': { readonly form: { anyOf: readonly Primitive[] } } };

type Swapped<Inner extends AnyHalves> = Halves<
  Inner['left'],
  Inner['matched'],
  Opposite[Inner['facts'] & Fact]
>;

interface Opposite extends Record<Fact, unknown> {
  hit: 'miss';
  miss: 'hit';
  narrowed: 'reduced';
  reduced: 'narrowed';
  split: never;
  flat: never;
  listed: never;
  unvetted: 'unvetted';
  unsure: 'unsure';
}

type CutAny<Value, Patterns extends List> =
  Patterns[number] extends Primitive ?
    AreLiterals<Patterns> extends true ?
      CutLiterals<
        Value,
        Patterns[number],
        Patterns[number] extends Value | null | undefined ? never : 'listed'
      >
    : InTurn<Value, Value, Patterns, never, never>
  : InTurn<Value, Value, Patterns, never, never>;

/** Each alternative cuts what those before it left. */
type InTurn<Value, Left, Patterns, Matched, Facts> =
  Patterns extends readonly [infer First, ...infer Others] ?
    AfterOption<Value, Others, Matched, Facts, Cut<Left, First>, First>
  : Patterns extends readonly [] ? Halves<Matched, Left, Facts | 'miss' | 'narrowed'>
  : Unsure;

type AfterOption<Value, Others, Matched, Facts, Option extends AnyHalves, P> =
  'miss' extends Option['facts'] ?
    InTurn<
      Value,
      Option['left'],
      Others,
      Matched | Option['matched'],
      Facts | OfOption<Option['facts'], P>
    >
  : Taken<
      Value,
      Facts | OfOption<Option['facts'], P> | (Others extends readonly [] ? never : 'unvetted')
    >;

/** An alternative that matches nothing was not looked at in full. What one captures may be `undefined`. */
type OfOption<Facts, P> =
  | Exclude<Facts & Fact, 'miss' | 'narrowed'>
  | (Facts extends string ? never : 'unvetted')
  | ('hit' extends Facts ? 'split'
    : NoInfer<P> extends null | undefined ? never
    : 'unvetted');

/** By `Select` and `Subtract`. What `every` matches of one member depends on the others, which are not at hand. */
export type LongWay<Value, P> =
  true extends HasEvery<P> ? Unsure : Apart<Value, Settled<P, P>, 'unvetted'>;

type Apart<Value, P, Facts> = Judged<Value, Select<Value, P, false>, Subtract<Value, P>, Facts>;

type Judged<Value, Matched, Left, Facts> = Weighed<
  Matched,
  Left,
  Facts,
  Changes<Value, Matched, Left>
>;

interface Changes<in out Value, in out Matched, in out Left> {
  facts:
    IfSame<Value, Matched, never, 'narrowed'> | IfSame<Value, Left, never, 'reduced' | 'split'>;
}
