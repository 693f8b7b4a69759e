import { applying } from '../engine/composite-check.js';
import { isObjectPattern } from '../engine/inspect-pattern.js';
import { isArray } from '../engine/inspect-value.js';
import { nodeOf } from '../engine/node.js';
import { DEPTH_LIMIT } from '../engine/recursion.js';
import type { Built } from '../infer/pattern/built.js';
import { type } from '../patterns/type.js';
import { refine } from '../patterns/when.js';
import { _ } from '../patterns/wildcard.js';
import { kindOf, literalText } from '../validate/wording.js';
import { COERCING, COMPARING, fullName, PLAIN, ruleIn, type NamesIn, type Rule } from './table.js';

/**
 * A rule's name, `{ rule: argument }`, a tree of keys, a built pattern, or an array of those.
 *
 * @example
 * const byte: RuleSpec = ['integer', { gte: 0, lt: 256 }];
 */
export type RuleSpec =
  | NamesIn<typeof PLAIN & typeof COMPARING>
  // A spec that is kept in a variable has lost its literal types.
  | (string & {})
  | { readonly '~pattern': unknown }
  | { readonly [Name in NamesIn<typeof COMPARING>]?: unknown }
  | { readonly [Name in NamesIn<typeof PLAIN>]?: boolean }
  | { readonly [key: string]: RuleSpec }
  | readonly RuleSpec[];

/** A rule as it was written, which is also how its failure is reported. */
export type Written = string | Record<string, unknown>;

export const written = /* @__PURE__ */ new WeakMap<object, Written>();

/** Whether a value is arrays within arrays, past the depth limit. */
function isDeepArray(value: unknown): boolean {
  let level = [value].filter(isArray);
  for (let depth = 0; level.length && depth < DEPTH_LIMIT; depth++) {
    level = [...new Set(level.flat().filter(isArray))];
  }
  return level.length > 0;
}

function rulePattern([wording, holds]: Rule, as: Written, ...given: [argument?: unknown]): unknown {
  const [argument] = given;
  const coerces = COERCING.includes(fullName(nameOf(as)));
  const accepts = (value: never): boolean => {
    if (coerces && isArray(value) && isDeepArray(value)) return false;
    try {
      return holds(value, argument as never);
    } catch (error) {
      // The operators and `String` throw this for a symbol, or an object with no primitive value.
      if (error instanceof TypeError) return false;
      throw error;
    }
  };
  const expected = given.length ? `${wording} ${argumentText(argument)}` : wording;
  const pattern: object = refine(_, accepts, { expected });
  written.set(pattern, as);
  return pattern;
}

const nameOf = (as: Written): string => (typeof as === 'string' ? as : Object.keys(as).join());

function argumentText(argument: unknown): string {
  if (typeof argument === 'function') return argument.name || 'a class';
  if (argument instanceof Date) return argument.toDateString();
  return argument instanceof RegExp ? String(argument) : literalText(argument);
}

const unknownRule = (name: string): TypeError =>
  new TypeError(`\`${name}\` isn't a valid comparison method.`);

function named(name: string): unknown {
  const rule = ruleIn(PLAIN, name);
  if (rule) return rulePattern(rule, name);
  const comparison = ruleIn(COMPARING, name);
  if (!comparison) throw unknownRule(name);
  if (['matches', 'instanceOf'].includes(fullName(name))) {
    throw new TypeError(`\`${name}\` needs an argument: write { ${name}: … }.`);
  }
  return rulePattern(comparison, name, 0);
}

/** The rule for `{ name: true }`, where the name needs no argument. */
const switchedOn = (name: string, argument: unknown): Rule | undefined =>
  argument === true ? ruleIn(PLAIN, name) : undefined;

function comparing(name: string, argument: unknown): unknown {
  const plain = switchedOn(name, argument);
  if (plain) return rulePattern(plain, { [name]: true });
  const full = fullName(name);
  if (full === 'matches' && !(argument instanceof RegExp))
    throw new TypeError(`\`${name}\` needs a RegExp.`);
  if (full === 'instanceOf' && typeof argument !== 'function')
    throw new TypeError(`\`${name}\` needs a class.`);
  return rulePattern(ruleIn(COMPARING, name) as Rule, { [name]: argument }, argument);
}

/** The patterns that a spec applies to one value, in order. */
function stepsOf(spec: unknown): unknown[] {
  if (typeof spec === 'string') return [named(spec)];
  if (nodeOf(spec)) return [spec];
  if (isArray(spec)) return spec.flatMap(stepsOf);
  if (!isObjectPattern(spec)) {
    throw new TypeError(
      `A spec is a rule, an object, an array or a built pattern, not ${kindOf(spec)}.`,
    );
  }
  const entries = Object.entries(spec);
  if (entries.length && entries.every(isRule)) {
    return entries.map(([name, argument]) => comparing(name, argument));
  }
  // `{ greaterThen: 1 }` is far more likely a misspelt rule than a key with a bad spec.
  const misspelt = entries.find((entry) => !isSpec(entry[1]) && !isRule(entry));
  if (misspelt) throw unknownRule(misspelt[0]);
  return [Object.fromEntries(entries.map(([key, inner]) => [key, inSequence(stepsOf(inner))]))];
}

const isRule = ([name, argument]: [string, unknown]): boolean =>
  !!(switchedOn(name, argument) ?? ruleIn(COMPARING, name));

const isSpec = (spec: unknown): boolean =>
  typeof spec === 'string' || isArray(spec) || !!nodeOf(spec) || isObjectPattern(spec);

function isPresent(step: unknown): boolean {
  const as = written.get(step as object);
  return as !== undefined && fullName(nameOf(as)) === 'present';
}

/** All the steps, each reporting its own failure, except that none runs after a failed `present`. */
function inSequence(steps: readonly unknown[]): unknown {
  if (steps.length === 1) return steps[0];
  const gate = steps.findIndex(isPresent);
  const base = gate === 0 ? steps[0] : _;
  const parts =
    gate > 0 ? [...steps.slice(0, gate), inSequence(steps.slice(gate))] : steps.slice(gate + 1);
  return applying(base, (value, visit) => parts.every((part) => visit(part, value)));
}

/**
 * The pattern for a spec of named rules. With no spec, it is `present`.
 *
 * @example
 * matches(rules({ age: ['integer', { gte: 18 }] }), { age: 36 }); // => true
 */
export const rules = (spec: RuleSpec = 'present'): Built<{ type: unknown }> =>
  type(inSequence(stepsOf(spec))) as never;
