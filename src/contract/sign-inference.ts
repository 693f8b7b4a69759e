import type { Infer } from '../infer/narrow/from-unknown.js';
import type { List, Or } from '../infer/support/type-logic.js';
import type { Functions, Lenient, Side, Split, Trim } from './signature-text.js';

interface Named<At extends Side> {
  string: string;
  number: number;
  boolean: boolean;
  symbol: symbol;
  object: object;
  function: Functions[At];
}

/** The trimmed texts between a signature's arrows. `Terms<'c a => a -> [a]'>` is `['a', '[a]']`. */
type Terms<Source extends string> = TrimEach<
  Split<Source extends `${string}=>${infer Body}` ? Body : Source, '->'>
>;

type TrimEach<Texts> = { [At in keyof Texts]: Trim<Texts[At]> };

type Parameters<Source extends string> =
  Terms<Source> extends [...infer Before, unknown] ?
    Before extends [`(${string}`] ?
      []
    : Before
  : [];

type Result<Source extends string> =
  Terms<Source> extends [...unknown[], infer Last] ? Last : never;

/** The variable in a term, or `never`. */
type VariableOf<Term> =
  Term extends `[${infer Item}]` ? VariableOf<Trim<Item>>
  : Term extends keyof Named<Side> | `(${string}` ? never
  : Term;

/** What all the classes of a variable say about its type. */
type Constrained<Source, Variable, Classes> =
  Source extends `${infer Context}=>${string}` ? AllClasses<Split<Context, ','>, Variable, Classes>
  : unknown;

type AllClasses<Constraints, Variable, Classes> =
  Constraints extends [infer First, ...infer Others] ?
    OneClass<Trim<First>, Variable, Classes, keyof Classes> & AllClasses<Others, Variable, Classes>
  : unknown;

type OneClass<Constraint, Variable, Classes, Names extends keyof Classes> = Or<
  Names extends string ?
    Constraint extends `${Names}${' ' | '\t' | '\n'}${infer Rest}` ?
      Trim<Rest> extends Variable ?
        ClassType<Classes[Names]>
      : never
    : never
  : never,
  unknown
>;

type ClassType<Definition> =
  Definition extends Function | RegExp | { '~standard': unknown } ? Infer<Definition>
  : { -readonly [Key in keyof Definition]: unknown };

/** The type of a term, with `Variable` for its variable if it has one. */
type TypeOf<Term, At extends Side, Variable> =
  Term extends `[${infer Item}]` ?
    At extends 'given' ?
      readonly TypeOf<Trim<Item>, At, Variable>[]
    : TypeOf<Trim<Item>, At, Variable>[]
  : Term extends `(${string}` ? void
  : Term extends keyof Named<At> ? Named<At>[Term]
  : Variable;

type Declared<Term, At extends Side, Source, Classes> = TypeOf<
  Term,
  At,
  Constrained<Source, VariableOf<Term>, Classes>
>;

type Arguments<Terms, At extends Side, Source, Classes> = Extract<
  { [Index in keyof Terms]: Declared<Terms[Index], At, Source, Classes> },
  List
>;

type HasVariables<Source extends string> =
  [VariableOf<Parameters<Source>[number]>] extends [never] ? false : true;

/** The function that a signature describes. A variable is `unknown`, unless annotated or constrained. */
export type Implementation<Source extends string, Classes, This> =
  string extends Source ? Lenient<This, unknown[], unknown>
  : HasVariables<Source> extends true ?
    Lenient<
      This,
      Arguments<Parameters<Source>, 'received', Source, Classes>,
      Declared<Result<Source>, 'given', Source, Classes>
    >
  : (
      this: This,
      ...args: Arguments<Parameters<Source>, 'received', Source, Classes>
    ) => Declared<Result<Source>, 'given', Source, Classes>;

/** All that binding a variable to a value tells: its `typeof`. `Widen<1>` is `number`. */
type Widen<Value> =
  unknown extends Value ? unknown
  : Value extends string ? string
  : Value extends number ? number
  : Value extends boolean ? boolean
  : Value extends bigint ? bigint
  : Value extends symbol ? symbol
  : Value extends null | undefined ? Value
  : object;

/** What a term's variable stands for in `Value`. An empty array says nothing. */
type Unwrap<Term, Value> =
  Term extends `[${infer Item}]` ?
    Value extends List ?
      Unwrap<Trim<Item>, Value[number]>
    : unknown
  : Or<Widen<Value>, unknown>;

/** What the arguments bind a variable to: `never` if they disagree. */
type Bound<Terms, Values, Variable> =
  [Terms, Values] extends (
    [[infer Term, ...infer OtherTerms], readonly [infer Value, ...infer OtherValues]]
  ) ?
    ([VariableOf<Term>] extends [never] ? unknown
    : VariableOf<Term> extends Variable ? Unwrap<Term, Value>
    : unknown) &
      Bound<OtherTerms, OtherValues, Variable>
  : unknown;

/** Refuses each argument whose variable the arguments cannot agree on. */
type Agreeing<Terms, Values> = {
  [Index in keyof Values]: [VariableOf<Terms[Index & keyof Terms]>] extends [never] ? Values[Index]
  : [Bound<Terms, Values, VariableOf<Terms[Index & keyof Terms]>>] extends [never] ? never
  : Values[Index];
};

/**
 * The function that `sign` returns.
 *
 * @example
 * const size: Signed<'string -> number'> = sign('string -> number', (text) => text.length);
 */
export type Signed<Source extends string, Classes = {}, This = unknown> =
  string extends Source ? (this: This, ...args: unknown[]) => unknown
  : HasVariables<Source> extends true ? SignedGeneric<Source, Classes, This>
  : (
      this: This,
      ...args: Arguments<Parameters<Source>, 'given', Source, Classes>
    ) => Declared<Result<Source>, 'received', Source, Classes>;

/**
 * The function that `sign` returns for a signature with variables.
 *
 * @example
 * const first: SignedGeneric<'[a] -> a'> = sign('[a] -> a', (list) => list[0]);
 */
export interface SignedGeneric<
  in out Source extends string,
  in out Classes = {},
  in out This = unknown,
> {
  <Values extends Arguments<Parameters<Source>, 'given', Source, Classes>>(
    this: This,
    ...args: Values & NoInfer<Agreeing<Parameters<Source>, Values>>
  ): TypeOf<
    Result<Source>,
    'received',
    Bound<Parameters<Source>, Values, VariableOf<Result<Source>>> &
      Constrained<Source, VariableOf<Result<Source>>, Classes>
  >;
}
