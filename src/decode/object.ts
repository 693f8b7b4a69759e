import { FAILED } from '../engine/conversion.js';
import type { Dictionary } from '../engine/inspect-value.js';
import type { Shape } from '../engine/shape.js';
import type { Decode } from '../plan/decoding.js';
import { put } from './copies.js';
import { decodeFields } from './fields.js';
import type { Parts } from './parts.js';

export function decodeObject(
  { fields, rest }: Extract<Shape, { kind: 'object' }>,
  parts: Parts,
): Decode {
  const general = (): Decode => decodeFields(fields, parts);
  const listed = parts.backend.object?.(fields, parts.builder, general) ?? general();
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
