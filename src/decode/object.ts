import { FAILED } from '../engine/conversion.js';
import { goesFirst } from '../engine/describe.js';
import {
  hasKey,
  isObject,
  polluted,
  readKey,
  same,
  type Dictionary,
} from '../engine/inspect-value.js';
import type { Field, Shape } from '../engine/shape.js';
import { acceptsMissing } from '../engine/test.js';
import type { Decode } from '../plan/decoding.js';
import { put } from './copies.js';
import type { Parts } from './parts.js';

/** Decodes the listed keys, in their order, into a new object. */
function decodeFields(fields: readonly Field[], parts: Parts): Decode {
  // As in a test, literals go first and shield the predicates beside them.
  const tags = fields.filter(goesFirst);
  const keys = fields.map(([key]) => key);
  const decoders = fields.map(([, pattern]) => parts.decoder(pattern));
  const shadows = keys.some((key) => key in Object.prototype);
  return (value) => {
    if (!isObject(value)) return FAILED;
    const careful = shadows || polluted();
    for (const tag of tags) if (!same(tag[1], value[tag[0]])) return FAILED;
    const result: Dictionary = {};
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey;
      const found = careful ? readKey(value, key) : value[key];
      const isMissing = found === undefined && !hasKey(value, key);
      if (isMissing && !acceptsMissing(fields[index]?.[1])) return FAILED;
      const decoded = (decoders[index] as Decode)(found);
      if (decoded === FAILED) return FAILED;
      if (isMissing && decoded === undefined) continue;
      if (careful) put(result, key, decoded);
      else result[key] = decoded;
    }
    return result;
  };
}

export function decodeObject(
  { fields, rest }: Extract<Shape, { kind: 'object' }>,
  parts: Parts,
): Decode {
  const general = decodeFields(fields, parts);
  const listed =
    parts.backend.object?.(
      fields.map(([key, pattern]) => ({ key, pattern, decode: parts.builder(pattern) })),
      general,
    ) ?? general;
  if (!rest) return listed;
  const keys = new Set(fields.map(([key]) => key));
  const other = parts.decoder(rest.guard);
  return (value) => {
    const result = listed(value);
    if (result === FAILED) return FAILED;
    for (const key of Object.keys(value as Dictionary)) {
      if (keys.has(key)) continue;
      const decoded = other((value as Dictionary)[key]);
      if (decoded === FAILED) return FAILED;
      put(result as Dictionary, key, decoded);
    }
    return result;
  };
}
