import { isObjectPattern, listedKeys } from '../engine/inspect-pattern.js';
import type { Dictionary } from '../engine/inspect-value.js';
import { nodeOf } from '../engine/node.js';
import { notesOf } from '../engine/notes.js';
import type {
  FieldsOf,
  HavingFields,
  KeyIn,
  PartialPattern,
  Picked,
  RequiredPattern,
} from '../infer/pattern/fields.js';
import { union } from './logic.js';
import { noted, remarked } from './noted.js';

/** The object pattern that the function `name` is given, or that stands inside what it is given. */
function objectIn(name: string, pattern: unknown): Dictionary {
  if (isObjectPattern(pattern)) return pattern;
  const node = nodeOf(pattern);
  if (node && 'wraps' in node) return objectIn(name, node.wraps);
  if (node?.kind === 'plain' && !notesOf(pattern)?.annotated) return objectIn(name, node.pattern);
  throw new TypeError(
    node?.kind === 'check' && node.predicate
      ? `${name}: the rule around this pattern would be lost; use the pattern inside it, and add the rule again`
      : `${name}: expected an object pattern, such as { name: String }, or a schema of one`,
  );
}

/** A copy of an object pattern, spread and all, with what `change` makes of each key's pattern. */
const withEach = (object: Dictionary, change: (field: unknown) => unknown): Dictionary => ({
  ...object,
  ...Object.fromEntries(listedKeys(object).map((key) => [key, change(object[key])])),
});

/** The listed keys that are among `keys`, or else those that are not. */
function sifted(name: string, pattern: unknown, keys: PropertyKey[], keep: boolean): Dictionary {
  const object = objectIn(name, pattern);
  const listed = listedKeys(object);
  const named = keys.map((key) => (typeof key === 'number' ? String(key) : key));
  const stray = named.findIndex((key) => !listed.includes(key));
  if (stray >= 0) throw new TypeError(`${name}: the pattern has no key "${String(named[stray])}"`);
  const kept = listed.filter((key) => named.includes(key) === keep);
  return Object.fromEntries(kept.map((key) => [key, object[key]]));
}

/**
 * The plain object pattern that `pattern` is or wraps, to be spread into another. It sees through
 * `schema`, `decoder`, `exact`, `fromText` and their like, and refuses `when` and `withRule`.
 *
 * @example
 * const user = schema({ name: String });
 * matches({ ...fields(user), team: String }, { name: 'Ada', team: 'engines' }); // => true
 */
export function fields<const P>(pattern: P & HavingFields<P>): FieldsOf<P>;
export function fields(pattern: unknown): unknown {
  return { ...objectIn('fields', pattern) };
}

/**
 * The `fields` of a pattern, with only the given keys and no spread.
 *
 * @example
 * matches(pick({ name: String, age: Number }, 'name'), { name: 'Ada' }); // => true
 */
export function pick<const P, Key extends KeyIn<P> = never>(
  pattern: P & HavingFields<P>,
  ...keys: Key[]
): Picked<FieldsOf<P>, Key>;
export function pick(pattern: unknown, ...keys: PropertyKey[]): unknown {
  return sifted('pick', pattern, keys, true);
}

/**
 * The `fields` of a pattern, without the given keys and with no spread, which would let them back in.
 *
 * @example
 * decode(omit({ name: String, hash: String }, 'hash'), { name: 'Ada', hash: 'x' }); // => { name: 'Ada' }
 */
export function omit<const P, Key extends KeyIn<P> = never>(
  pattern: P & HavingFields<P>,
  ...keys: Key[]
): Picked<FieldsOf<P>, Exclude<KeyIn<P>, Key>>;
export function omit(pattern: unknown, ...keys: PropertyKey[]): unknown {
  return sifted('omit', pattern, keys, false);
}

function withoutDefault(field: unknown): unknown {
  const { fallback, rescues } = notesOf(field) ?? {};
  return fallback && !rescues ? noted(field, { fallback: undefined }) : field;
}

/**
 * The `fields` of a pattern, each `optional` and without its default, as a patch needs.
 *
 * @example
 * matches(partial({ name: String, age: Number }), { age: 36 }); // => true
 */
export function partial<const P extends object>(
  pattern: P & HavingFields<P>,
): PartialPattern<FieldsOf<P>>;
export function partial(pattern: unknown): unknown {
  return withEach(objectIn('partial', pattern), (field) =>
    union([undefined, withoutDefault(field)]),
  );
}

function withoutOptional(field: unknown): unknown {
  const node = nodeOf(field);
  if (node?.kind !== 'anyOf' || !node.optional || node.notes?.rescues) return field;
  const options = node.patterns.filter((option) => option !== undefined).map(withoutOptional);
  const rest = options.length === 1 ? options[0] : union(options);
  const { message, translate, annotations } = node.notes ?? {};
  const kept = Object.entries({ message, translate, annotations }).filter(
    ([, note]) => note !== undefined,
  );
  return kept.length ? remarked(rest, Object.fromEntries(kept)) : rest;
}

/**
 * The `fields` of a pattern, each without its `optional` or its default.
 *
 * @example
 * matches(required({ age: optional(Number) }), {}); // => false
 */
export function required<const P>(pattern: P & HavingFields<P>): RequiredPattern<FieldsOf<P>>;
export function required(pattern: unknown): unknown {
  return withEach(objectIn('required', pattern), withoutOptional);
}
