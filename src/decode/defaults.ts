import { FAILED } from '../engine/conversion.js';
import { describe, goesFirst } from '../engine/describe.js';
import { hasOwn, isArray, same, type Dictionary } from '../engine/inspect-value.js';
import { spreadOf } from '../engine/node.js';
import type { Field } from '../engine/shape.js';
import { acceptsMissing, lacks } from '../engine/test.js';
import { _ } from '../patterns/wildcard.js';
import { converts } from '../plan/conversions.js';
import { copyOf, isPlainObject, put } from './copies.js';
import type { Parts } from './parts.js';
import { sharing } from './share-items.js';

/** A default is already decoded, so it is told from those of other alternatives by its tags and keys alone. */
const isFor = (fields: readonly Field[], value: Dictionary): boolean =>
  fields.every((field) =>
    goesFirst(field) ? same(field[1], value[field[0]]) : !lacks(value, ...field),
  );

/** A default with those of its own keys filled in, or `FAILED` if it is not one for that pattern. */
function filled(pattern: unknown, value: unknown, parts: Parts): unknown {
  const orAsIs = (inner: unknown, part: unknown): unknown => {
    const result = filled(inner, part, parts);
    return result === FAILED ? part : result;
  };
  const shape = describe(pattern);
  switch (shape.kind) {
    case 'object': {
      if (!isPlainObject(value) || !isFor(shape.fields, value)) return FAILED;
      const result = { ...value };
      for (const [key, field] of shape.fields) {
        const given = hasOwn(value, key) ? value[key] : undefined;
        const found =
          given === undefined && acceptsMissing(field)
            ? parts.decoder(field)(given)
            : orAsIs(field, given);
        if (found !== undefined && found !== FAILED) put(result, key, found);
      }
      return result;
    }
    case 'array': {
      const takers = isArray(value) && sharing(shape.items, () => _)(value);
      if (!takers) return FAILED;
      const items = takers.map((taker) => shape.items[taker]);
      return value.map((item, at) => orAsIs(spreadOf(items[at])?.guard ?? items[at], item));
    }
    case 'anyOf':
      for (const option of shape.patterns) {
        const result = filled(option, value, parts);
        if (result !== FAILED) return result;
      }
      return FAILED;
    case 'bind':
      return filled(shape.pattern, value, parts);
    case 'check':
      return filled(shape.base, value, parts);
    case 'convert':
      return filled(shape.to, value, parts);
    default:
      return FAILED;
  }
}

/** Makes the value that `withDefault` or `withFallback` was `given` for a pattern, afresh each time. */
export function supplier(pattern: unknown, given: unknown, parts: Parts): () => unknown {
  const make =
    typeof given === 'function' ? (given as () => unknown) : (): unknown => copyOf(given);
  let mayHaveDefaults: boolean | undefined;
  return () => {
    const value = make();
    if (typeof value !== 'object' || !(mayHaveDefaults ??= converts(pattern))) return value;
    const result = filled(pattern, value, parts);
    return result === FAILED ? value : result;
  };
}
