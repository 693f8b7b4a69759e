import type { Functions, Lenient, Side, Split, Trim } from './signature-text.js';

/** The types behind `fnTyper`'s names. Any other tag is some object. */
interface Named<At extends Side> {
  any: {};
  array: At extends 'given' ? readonly unknown[] : unknown[];
  bigint: bigint;
  boolean: boolean;
  date: Date;
  error: Error;
  function: Functions[At];
  integer: number;
  number: number;
  object: At extends 'given' ? object : Record<string, unknown>;
  promise: Promise<unknown>;
  regexp: RegExp;
  string: string;
  symbol: symbol;
  null: null;
  undefined: undefined;
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  weakmap: WeakMap<object, unknown>;
  weakset: WeakSet<object>;
  arraybuffer: ArrayBuffer;
  dataview: DataView;
  uint8array: Uint8Array;
  uint8clampedarray: Uint8ClampedArray;
  uint16array: Uint16Array;
  uint32array: Uint32Array;
  int8array: Int8Array;
  int16array: Int16Array;
  int32array: Int32Array;
  float32array: Float32Array;
  float64array: Float64Array;
}

interface Aliases {
  '*': 'any';
  a: 'array';
  b: 'boolean';
  d: 'date';
  e: 'error';
  f: 'function';
  i: 'integer';
  n: 'number';
  o: 'object';
  p: 'promise';
  r: 'regexp';
  s: 'string';
}

type NameType<Name, At extends Side> =
  Name extends keyof Aliases ? Named<At>[Aliases[Name]]
  : Name extends keyof Named<At> ? Named<At>[Name]
  : object;

/** `SlotType<'n/s?', 'given'>` is `number | string | null | undefined`. */
type SlotType<Text, At extends Side> =
  Trim<Text> extends `${infer Names}?` ? SlotType<Names, At> | null | undefined
  : NameType<Trim<Split<Text & string, '/'>[number]>, At>;

/** Built from the right, because only a run of `?` at the end may be left out. */
type Slots<Texts, At extends Side, After extends unknown[], Open = true> =
  Texts extends [...infer Before, infer Last] ?
    Trim<Last> extends `${infer Each}...` ? Slots<Before, At, SlotType<Each, At>[]>
    : [Open, Trim<Last>] extends [true, `${string}?`] ?
      Slots<Before, At, [SlotType<Last, At>?, ...After]>
    : Slots<Before, At, [SlotType<Last, At>, ...After], false>
  : After;

/** The arguments of a terse signature. Where it lists none, or is no literal, they are unchecked. */
export type TerseArguments<Source, At extends Side> =
  Source extends `${infer Listed}->${string}` ?
    Trim<Listed> extends '' ?
      unknown[]
    : Slots<Split<Listed, ','>, At, []>
  : unknown[];

export type TerseResult<Source, At extends Side> =
  Source extends `${string}->${infer Result}` ?
    Trim<Result> extends '' ?
      unknown
    : SlotType<Result, At> | (undefined extends SlotType<Result, At> ? Nothing<At> : never)
  : unknown;

/** A function that returns nothing is typed `void`. */
type Nothing<At> = At extends 'given' ? void : never;

/** What the caller gets: the signature's result or, where it has none, the function's `Own`. */
export type TerseReturn<Source, Own> =
  unknown extends TerseResult<Source, 'received'> ? Own : TerseResult<Source, 'received'>;

export type TerseImplementation<Source, This, Own> =
  unknown[] extends TerseArguments<Source, 'received'> ? Lenient<This, unknown[], Own>
  : (this: This, ...args: TerseArguments<Source, 'received'>) => Own;
