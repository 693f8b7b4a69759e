import type { Tags } from '../cut/by-tag.js';
import type { CutWhole } from '../cut/cut.js';
import type { AnyHalves } from '../cut/halves.js';
import type { Hint } from '../pattern/hint.js';
import type { Binding, Gather, Selected, SelectionIn } from '../read/bindings.js';
import type { Settled } from '../read/settled.js';
import type { IsConcrete, IsNever } from '../support/generics.js';
import type { Primitive } from '../support/type-logic.js';
import type { Complaints, Hazards, Slips, Strays, Vetted } from './compile-errors.js';
import type { Prepared } from './deep-patterns.js';
import type { HandlerCaptures, HandlerValue, Unread } from './handler.js';
import type { Bounded, Minus } from './left.js';
import type { SecondSelection } from './selections.js';

/** What every case of a match is told. */
export interface Setting {
  input: unknown;
  exhaustive: boolean;
  /** What types a case that nothing is left for: the input, or `never` where such a case is an error. */
  fallback: unknown;
}

/**
 * A match up to some case: a `Start`, a `Step` or `FourSteps`. To check one against a closer type, the
 * compiler would work out its members for patterns that are not known yet.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Progress = { [key: string]: any };

export interface Start<in out Value> {
  outcome: { left: Value };
  patterns: [];
  groups: [];
}

/** The match `Before`, and one more case. Nothing is worked out until a member is asked for, and then once. */
export interface Step<in out For extends Setting, in out Before extends Progress, in out P> {
  outcome: OutcomeOf<For, Before, P, CutWhole<Before['outcome']['left'], P>>;
  patterns: [...Before['patterns'], P];
  /** How it is checked where the call has no `otherwise`. */
  checking: true extends For['exhaustive'] ? 'strict' : 'lenient';
}

/**
 * Four steps in one type, which keeps the overloads for long lists shallow and cheap. The groups before it
 * are worked out first, from the front. The compiler remembers each, so it never has a tall stack of cases
 * to go through at once, where it would hit its depth limit.
 */
export interface FourSteps<
  in out For extends Setting,
  in out Before extends Progress,
  in out A,
  in out B,
  in out C,
  in out D,
> {
  outcome: OutcomeAfter<
    Before['groups'],
    Step<For, Step<For, Step<For, Step<For, Before, A>, B>, C>, D>
  >;
  patterns: [...Before['patterns'], A, B, C, D];
  groups: [...Before['groups'], FourSteps<For, Before, A, B, C, D>];
}

type OutcomeAfter<
  Groups extends readonly Progress[],
  Case extends Progress,
> = Case[Lefts<Groups>['length'] extends number ? 'outcome' : string];

type Lefts<Groups extends readonly Progress[]> = {
  [At in keyof Groups]: Groups[At]['outcome']['left'];
};

/** All that there is to say about a case. */
export interface Outcome {
  /** Its handler's arguments. */
  value: unknown;
  captures: unknown;
  /** What it leaves for the cases after it. */
  left: unknown;
  /** What its pattern must be, where cases are checked strictly and where they are not. */
  strict: unknown;
  lenient: unknown;
  /** What leaves it with nothing to match. */
  slip: unknown;
}

type OutcomeOf<For extends Setting, Before extends Progress, P, Cut extends AnyHalves> = Outcomes<
  For,
  Before,
  P,
  Cut
>[KindOf<Cut['facts'], For['exhaustive']>];

/** There are few sets of facts, so the compiler soon has each answer at hand. */
type KindOf<Facts, Until> =
  NoInfer<Until> extends unknown ?
    IsConcrete<Facts, Until> extends true ?
      KindOfUnstuck<Facts>
    : 'unsure'
  : 'unsure';

type KindOfUnstuck<Facts> =
  'unsure' extends Facts ? 'unsure'
  : 'hit' extends Facts ?
    'unvetted' extends Facts ? 'unsure'
    : 'flat' extends Facts ? 'flat'
    : 'vetted'
  : 'unsure';

interface Outcomes<
  in out For extends Setting,
  in out Before extends Progress,
  in out P,
  in out Cut extends AnyHalves,
> {
  flat: Flat<P, Cut['matched'], Cut['left']>;
  vetted: Quick<For, Before, P, Cut, Cut['facts']>;
  unsure: IsNever<P, For['exhaustive']> extends true ? Missing<For, Before['outcome']['left']>
  : Long<For, Before, Before['outcome']['left'], P, Settled<P, For['exhaustive']>>;
}

/** A literal, a tag or `_` that matches something. */
interface Flat<in out P, in out Matched, in out Left> {
  value: Matched;
  captures: {};
  left: Left;
  strict: P;
  lenient: P;
  slip: never;
}

/** A case of which the short cut has seen everything. */
interface Quick<
  in out For extends Setting,
  in out Before extends Progress,
  in out P,
  in out Cut extends AnyHalves,
  in out Facts,
> {
  value: Selected extends NamesIn<Facts> ? SelectionIn<Facts> : Cut['matched'];
  captures: NoInfer<Facts> extends string ? {} : Gather<Exclude<Facts, string>, string>;
  left: 'split' extends Facts ?
    Bounded<For['input'], Before['outcome']['left'], P, For['exhaustive'], Cut['left']>
  : Cut['left'];
  strict: 'listed' extends Facts ?
    Vetted<Before['outcome']['left'], P, Strays<For['input'], P> | SecondSelection<P>>
  : this['lenient'];
  lenient: Selected extends NamesIn<Facts> ?
    Vetted<Before['outcome']['left'], P, SecondSelection<P>>
  : Accepted<P, Before>;
  slip: never;
}

/** The editor reads an array or a helper even while completing inside it, so beside those the hint stays. */
type Accepted<P, Before extends Progress> =
  NoInfer<P> extends Tags | Primitive ? P : P | Hint<Before['outcome']['left']>;

type NamesIn<Facts> = Facts extends Binding ? Facts['name'] : never;

/** Any other case. `Read` is its pattern, made fit to be read. */
interface Long<
  in out For extends Setting,
  in out Before extends Progress,
  in out Left,
  in out P,
  in out Read,
> {
  value: Prepared<Left, Read> extends false ? never : HandlerValue<For, Left, Read>;
  captures: Prepared<Left, Read> extends false ? never : HandlerCaptures<For, Left, Read>;
  left: Bounded<For['input'], Left, P, For['exhaustive'], Minus<Left, P, For['exhaustive']>>;
  strict: Prepared<Left, Read> extends false ? never
  : Vetted<Left, P, Complaints<For['input'], Left, Read, Before>>;
  lenient: Prepared<Left, Read> extends false ? never : Vetted<Left, P, Hazards<Left, Read>>;
  slip: Slips<For['input'], Left, Read, Before>;
}

/** A case that is not there, or whose pattern has not been read yet. */
interface Missing<in out For extends Setting, in out Left> {
  value: Unread<For, Left>;
  captures: {};
  left: Left;
  strict: Hint<Left>;
  lenient: Hint<Left>;
  slip: never;
}
