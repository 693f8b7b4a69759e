import { instanceCheck } from '../engine/describe.js';
import type { HasForm, KindForm, NonNullishKeys } from '../infer/pattern/as-guard.js';
import type { Built, Guard, Parts } from '../infer/pattern/built.js';
import type { Class, InstanceOf } from '../infer/read/classes.js';
import type { Tag } from '../infer/read/form.js';
import type { Eager } from '../infer/support/inference-control.js';
import type { AnyFunction } from '../infer/support/type-logic.js';
import { not, union } from './logic.js';
import { noted } from './noted.js';
import { type } from './type.js';
import { refine } from './when.js';
import { _ } from './wildcard.js';

/** Builds a guard whose type is written out where it is declared. */
const guard = (pattern: unknown): never => type(pattern) as never;

/**
 * A pattern and guard for strings.
 *
 * @example
 * ['a', 1].filter(isString); // => ['a']
 */
export const isString: Guard<string> = /* @__PURE__ */ guard(String);

/**
 * A pattern and guard for numbers, `NaN` included.
 *
 * @example
 * ['a', 1].filter(isNumber); // => [1]
 */
export const isNumber: Guard<number> = /* @__PURE__ */ guard(Number);

/**
 * A pattern and guard for bigints.
 *
 * @example
 * isBigInt(1n); // => true
 */
export const isBigInt: Guard<bigint> = /* @__PURE__ */ guard(BigInt);

/**
 * A pattern and guard for booleans.
 *
 * @example
 * isBoolean(0); // => false
 */
export const isBoolean: Guard<boolean> = /* @__PURE__ */ guard(Boolean);

/**
 * A pattern and guard for symbols.
 *
 * @example
 * isSymbol(Symbol.iterator); // => true
 */
export const isSymbol: Guard<symbol> = /* @__PURE__ */ guard(Symbol);

/**
 * A pattern and guard for `undefined`. It accepts a missing key.
 *
 * @example
 * isUndefined(null); // => false
 */
export const isUndefined: Guard<undefined, { same: undefined }> = /* @__PURE__ */ guard(undefined);

/**
 * A pattern and guard for `null`.
 *
 * @example
 * isNull(null); // => true
 */
export const isNull: Guard<null> = /* @__PURE__ */ guard(null);

/**
 * A pattern and guard for `null` and `undefined`. It accepts a missing key.
 *
 * @example
 * [0, null, undefined].filter(isNil); // => [null, undefined]
 */
export const isNil: Guard<null | undefined, { anyOf: [null, undefined] }> = /* @__PURE__ */ guard(
  /* @__PURE__ */ union([null, undefined]),
);

/**
 * A pattern and guard for objects other than arrays and functions.
 *
 * @example
 * [{}, [], null].filter(isObject); // => [{}]
 */
export const isObject: Built<{ same: ObjectConstructor }> = /* @__PURE__ */ guard(Object);

/**
 * A pattern and guard for functions. A type argument is taken on trust.
 *
 * @example
 * const input: unknown = Math.abs;
 * isFunction<(n: number) => number>(input) && input(-1); // => 1
 */
export const isFunction: Parts<{ same: FunctionConstructor }> & {
  <Type extends AnyFunction = (...args: unknown[]) => unknown>(value: unknown): value is Type;
} = /* @__PURE__ */ guard(Function);

/**
 * A pattern and guard for arrays. A type argument is taken on trust; `every` checks the items.
 *
 * @example
 * isArray([1, 'a']); // => true
 */
export const isArray: Parts<{ same: ArrayConstructor }> & {
  <Item = unknown>(value: unknown): value is Item[];
} = /* @__PURE__ */ guard(Array);

/**
 * Whether `value` is an instance of `constructor`.
 *
 * @example
 * isInstance(new Date(), Date); // => true
 */
export const isInstance = <Constructor extends Class>(
  value: unknown,
  constructor: Constructor,
): value is InstanceOf<Constructor> => value instanceof (constructor as never as typeof Object);

/**
 * Matches an instance of `constructor`, even where that would otherwise be read as a predicate.
 *
 * @example
 * matches(instanceOf(Number), Object(1)); // => true
 */
export function instanceOf<Constructor extends Class>(
  constructor: Constructor,
): Built<{ instance: Constructor }> & Eager<Constructor> {
  if (typeof constructor !== 'function') throw new TypeError('instanceOf: expected a class');
  const check = instanceCheck(constructor);
  return refine(_, check.accepts, check);
}

/**
 * Matches an object in which none of `keys` is missing, `null` or `undefined`. A type argument is
 * taken on trust.
 *
 * @example
 * has('id')({ id: 0 }); // => true
 */
export function has<const Keys extends readonly PropertyKey[]>(
  ...keys: Keys
): Built<HasForm<Keys>> & Eager<Keys>;
export function has<Type extends object>(
  ...keys: NonNullishKeys<Type>[]
): Guard<Type> & Eager<Type>;
export function has<Type extends object>(
  ...keys: (keyof Type)[]
): Built<{ type: Type }> & Eager<Type>;
export function has(...keys: PropertyKey[]): unknown {
  const there = not(isNil);
  return guardOf(Object.fromEntries(keys.map((key) => [key, there])));
}

/**
 * Matches an object whose `key` (by default `kind`) holds `tag`. A type argument is taken on trust.
 *
 * @example
 * kind('circle')({ kind: 'circle', radius: 1 }); // => true
 */
export function kind<const Value extends Tag, const Key extends PropertyKey = 'kind'>(
  tag: Value,
  key?: Key,
): Built<{ same: Record<Key, Value> }> & Eager<Key>;
export function kind<Type extends { kind: unknown }>(
  tag: Type['kind'],
): Built<KindForm<Type>> & Eager<Type>;
export function kind<Type extends object>(
  tag: Type[keyof Type],
  key: keyof Type,
): Built<{ type: Type }> & Eager<Type>;
export function kind(tag: unknown, key: PropertyKey = 'kind'): unknown {
  return guardOf({ [key]: tag });
}

/** It tells a type by some of its keys, so decoding must keep the others. */
const guardOf = (fields: object): unknown => noted(fields, { whole: true });
