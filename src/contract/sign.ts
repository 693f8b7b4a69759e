import { isObjectPattern } from '../engine/inspect-pattern.js';
import { isArray, isObject, isPrimitive } from '../engine/inspect-value.js';
import { isTooDeep } from '../engine/recursion.js';
import { direct } from '../engine/test.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import { intersection } from '../patterns/logic.js';
import { refine } from '../patterns/when.js';
import { _ } from '../patterns/wildcard.js';
import type { Implementation, Signed } from './sign-inference.js';
import { isVariable, parseSignature, type Signature, type Term } from './sign-parser.js';
import { ANY, arraysOf, patternOf, typeOf, unify, type Type } from './sign-variables.js';
import { enforce, termsOf, type Terms } from './wrapper.js';

/**
 * The type of `sign`, and of what `notary` returns.
 *
 * @example
 * const signer: Sign<{ int: typeof integer }> = notary({ int: integer });
 */
export type Sign<Classes> = <Source extends string, This = unknown>(
  signature: Source,
  fn: Implementation<Source, Classes, This>,
) => Signed<Source, Classes, This>;

type Bindings = ReadonlyMap<string, Type>;

/** A function keeps its terms for up to this many different bindings of its variables. */
const MOST_KEPT = 64;

function classPattern(name: string, definition: unknown): unknown {
  if (isPrimitive(definition) || isArray(definition)) {
    throw new TypeError(`notary: the class "${name}" must be a predicate, an object or a pattern`);
  }
  const expected = `a value of the class ${name}`;
  if (!isObjectPattern(definition)) {
    const test = direct(definition);
    return refine(_, (value: unknown) => test(value), { expected });
  }
  const keys = Reflect.ownKeys(definition);
  const hasKeys = (value: unknown): boolean =>
    value !== null && value !== undefined && keys.every((key) => key in Object(value));
  return refine(_, hasKeys, {
    expected: `${expected}, with the keys ${keys.map(String).join(', ')}`,
  });
}

/** Binds each variable by its first use. A later use that disagrees is left for the patterns to fail. */
function bindVariables(parameters: readonly Term[], args: readonly unknown[]): Bindings {
  const bindings = new Map<string, Type>();
  const learn = (name: string, value: unknown, depth: number): void => {
    if (depth) {
      if (isArray(value)) for (const item of value) learn(name, item, depth - 1);
    } else {
      const known = bindings.get(name) ?? ANY;
      bindings.set(name, unify(known, typeOf(value)) ?? known);
    }
  };
  try {
    parameters.forEach(({ name, depth }, index) => {
      if (isVariable(name)) learn(name, args[index], depth);
    });
  } catch (error) {
    if (!isTooDeep(error)) throw error;
    // As arrays of one type, the patterns meet the same limit and say where.
    for (const { name } of parameters) if (!bindings.has(name)) bindings.set(name, { depth: 1 });
  }
  return bindings;
}

function termsUnder(
  { parameters, result }: Signature,
  classes: ReadonlyMap<string, unknown[]>,
  bindings: Bindings,
): Terms {
  const pattern = ({ name, depth }: Term): unknown => {
    if (!isVariable(name)) return patternOf({ name, depth });
    const bound = bindings.get(name) ?? ANY;
    const typed = patternOf({ ...bound, depth: bound.depth + depth });
    const own = classes.get(name);
    return own ? intersection([typed, arraysOf(intersection(own), depth)]) : typed;
  };
  return termsOf(parameters.map(pattern), result && pattern(result));
}

/**
 * Makes a `sign` whose signatures can constrain variables to classes. A class is a predicate, an
 * object whose keys a value must have, or a built pattern.
 *
 * @example
 * const add = notary({ int: integer })('int i => i -> i -> i', (a, b) => a + b);
 * add(1, 4); // => 5
 */
export function notary(): Sign<{}>;
export function notary<const Classes extends Record<string, AnyPattern>>(
  classes: Classes,
): Sign<Classes>;
export function notary(classes: unknown = {}): unknown {
  if (!isObject(classes)) throw new TypeError('notary: expected an object of classes');
  const known = new Map(
    Object.entries(classes).map(([name, each]) => [name, classPattern(name, each)]),
  );
  return (source: string, fn: unknown): unknown => {
    const signature = parseSignature(source);
    const constrained = new Map<string, unknown[]>();
    for (const { className, variable, where } of signature.constraints) {
      if (!known.has(className)) throw new ReferenceError(`Unknown class "${className}" ${where}`);
      constrained.set(variable, [...(constrained.get(variable) ?? []), known.get(className)]);
    }
    if (!signature.parameters.some(({ name }) => isVariable(name))) {
      const terms = termsUnder(signature, constrained, new Map());
      return enforce(fn, () => terms);
    }
    const kept = new Map<string, Terms>();
    return enforce(fn, (args) => {
      const bindings = bindVariables(signature.parameters, args);
      let id = '';
      for (const [variable, { name = '', depth }] of bindings)
        id += `${variable}:${name}:${depth} `;
      const terms = kept.get(id) ?? termsUnder(signature, constrained, bindings);
      if (kept.size < MOST_KEPT) kept.set(id, terms);
      return terms;
    });
  };
}

/**
 * Wraps `fn` so that each call is checked against a Haskell-like signature, which also types it.
 *
 * @example
 * const words = sign('string -> [string]', (text) => text.split(' '));
 * words('a b'); // => ['a', 'b']
 */
export const sign: Sign<{}> = /* @__PURE__ */ notary();
