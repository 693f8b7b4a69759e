import type { BigIntClass } from '../infer/read/classes.js';
import type { Built, Guard, Wildcard } from '../infer/pattern/built.js';
import type { Opaque } from '../infer/read/markers.js';

interface TypePatterns {
  string: StringConstructor;
  number: NumberConstructor;
  boolean: BooleanConstructor;
  bigint: BigIntClass;
  symbol: SymbolConstructor;
  function: FunctionConstructor;
  undefined: undefined;
  array: ArrayConstructor;
  object: Built<{ anyOf: [ObjectConstructor, ArrayConstructor] }>;
}

interface Descriptor {
  readonly presence?: string;
  readonly type?: string;
  readonly validator?: unknown;
  readonly pattern?: unknown;
}

/** The pattern that an `expects` spec stands for. `Expected<{ type: 'string' }>` is a nullish string. */
export type Expected<Spec> =
  Spec extends Function | { '~standard': unknown } ? Spec
  : Spec extends Record<string, unknown> ?
    keyof Spec extends never ? Spec
    : [keyof Spec, Spec] extends [keyof Descriptor, Descriptor] ? Described<Spec>
    : { [Key in keyof Spec]: Key extends keyof Opaque ? Spec[Key] : Expected<Spec[Key]> }
  : Spec;

type Described<Spec> =
  Spec extends { presence: 'req' | 'required' } ? Built<{ partial: Demands<Spec, Guard<{}>> }>
  : Built<{ anyOf: [undefined, null, Built<{ partial: Demands<Spec, Wildcard> }>] }>;

type Demands<Spec, Untyped> = Built<{
  allOf: [
    Spec extends { pattern: infer Inner } ? Expected<Inner> : Wildcard,
    Spec extends { type: infer Name extends keyof TypePatterns } ? TypePatterns[Name] : Untyped,
    Spec extends { validator: infer Check } ? Check : Wildcard,
  ];
}>;
