import { FAILED } from '../engine/conversion.js';
import { hasOwn, isArray, isObject, readKey, same } from '../engine/inspect-value.js';
import { nodeOf } from '../engine/node.js';
import { convertedPlaces, EACH, mayKeepInstance, type Converted } from '../plan/conversions.js';
import type { Decode } from '../plan/decoding.js';
import { formatPath } from '../validate/issue.js';
import { isPlainObject, put } from './copies.js';
import type { Parts } from './parts.js';

type Place = readonly PropertyKey[];

const clash = (place: Place): TypeError =>
  new TypeError(
    `allOf: two parts convert ${formatPath(place.filter((key) => key !== EACH)) || 'the same value'}`,
  );

/** Whether one place is the other, or holds it. */
const overlap = (left: Place, right: Place): boolean =>
  left.every(
    (key, index) =>
      index >= right.length || key === right[index] || key === EACH || right[index] === EACH,
  );

/** What a part has made of the value at some place, and the places below that it converts. */
interface Result {
  readonly value: unknown;
  readonly converted: readonly Place[];
}

const below = ({ converted }: Result, key: PropertyKey, value: unknown): Result => ({
  value,
  converted: converted
    .filter(([first]) => first === key || first === EACH)
    .map((place) => place.slice(1)),
});

const isConverted = ({ converted }: Result): boolean => converted.some(({ length }) => !length);

/** One value out of what two parts have made of `original`. */
function merge(left: Result, right: Result, original: unknown, place: Place): unknown {
  const [first, second] = [left.value, right.value];
  if (isConverted(left)) return first;
  if (isConverted(right) || same(first, original)) return second;
  if (same(second, original) || same(first, second)) return first;
  const at = (key: PropertyKey, one: unknown, other: unknown, was: unknown): unknown =>
    merge(below(left, key, one), below(right, key, other), was, [...place, key]);
  if (isPlainObject(first) && isPlainObject(second) && isObject(original)) {
    const merged = { ...first, ...second };
    for (const key of Reflect.ownKeys(first)) {
      if (hasOwn(second, key))
        put(merged, key, at(key, first[key], second[key], readKey(original, key)));
    }
    return merged;
  }
  if (isArray(first) && isArray(second) && isArray(original)) {
    return Array.from({ length: Math.max(first.length, second.length) }, (_item, index) =>
      at(index, first[index], second[index], original[index]),
    );
  }
  if (isCollection(first) && isCollection(second) && isCollection(original)) {
    const [others, originals] = [[...second.values()], [...original.values()]];
    const entries = [...first.entries()].map(
      ([key, item], index) => [key, at(index, item, others[index], originals[index])] as const,
    );
    return first instanceof Map ? new Map(entries) : new Set(entries.map(([, item]) => item));
  }
  // A copy yields to what another library's schema, or an alternative, has converted the value to.
  const isCopy = (value: unknown): boolean =>
    isArray(original) ? isArray(value) : isObject(original) && isPlainObject(value);
  if (isCopy(first) === isCopy(second)) throw clash(place);
  return isCopy(first) ? second : first;
}

const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

/** Beside an object pattern, `has` and `kind` bring the keys that they list. */
function keysOf(pattern: unknown): unknown {
  const node = nodeOf(pattern);
  return node?.kind === 'plain' && node.notes?.whole && !node.notes.annotated
    ? node.pattern
    : pattern;
}

/** Each part decodes the original value, and their results are merged. */
export function decodeAll(patterns: readonly unknown[], parts: Parts): Decode | undefined {
  if (!patterns.some(parts.builder)) return undefined;
  const earlier: Converted[] = [];
  const steps = patterns.map((pattern) => {
    const own = convertedPlaces(pattern);
    // A rule on some keys repeats their patterns, and one conversion agrees with itself.
    const twice = own.find(({ place, by }) =>
      earlier.some((other) => other.by !== by && overlap(place, other.place)),
    );
    if (twice) throw clash(twice.place);
    earlier.push(...own);
    const converted = own.map(({ place }) => place);
    return { decode: parts.decoder(keysOf(pattern)), converted, keeps: mayKeepInstance(pattern) };
  });
  return (value) => {
    let results: Result[] = [];
    let isKept = false;
    for (const { decode, converted, keeps } of steps) {
      const decoded = decode(value);
      if (decoded === FAILED) return FAILED;
      results.push({ value: decoded, converted });
      isKept ||= keeps && isObject(decoded) && !isPlainObject(decoded);
    }
    // Beside a class or a collection, object patterns only check.
    if (isKept)
      results = results.filter((result) => isConverted(result) || !isPlainObject(result.value));
    return results.reduce((left, right) => ({
      value: merge(left, right, value, []),
      converted: [...left.converted, ...right.converted],
    })).value;
  };
}
