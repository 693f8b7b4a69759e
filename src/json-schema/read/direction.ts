import { isArray, isObject } from '../../engine/inspect-value.js';
import type { Reader } from './keyword-reader.js';
import { below, enter, onlyRefers, type Located } from './scope.js';

/** A schema, and those that it applies to the same value by `$ref` or `allOf`. */
function inForce(start: Located, { translation }: Reader): Located[] {
  const found: Located[] = [];
  const seen = new Set<unknown>();
  const queue = [start];
  for (const { schema, scope: around } of queue) {
    if (!isObject(schema) || seen.has(schema)) continue;
    seen.add(schema);
    const scope = schema === start.schema ? around : enter(schema, around);
    if (typeof schema.$ref === 'string')
      queue.push(translation.registry.resolve(schema.$ref, scope));
    if (onlyRefers(schema, scope.dialect)) continue;
    found.push({ schema, scope });
    for (const [index, part] of isArray(schema.allOf) ? schema.allOf.entries() : [])
      queue.push({ schema: part, scope: below(scope, 'allOf', index) });
  }
  return found;
}

/** For a schema that is written in an `allOf`, `anyOf` or `oneOf`, the keys that are excused around it. */
export type Excused = WeakMap<object, readonly string[]>;

/** The keys that need not be there in the direction that is being read, though they are `required`. */
export function excusedKeys(reader: Reader): readonly string[] {
  const { flavour, excused } = reader.translation;
  if (!flavour.direction) return [];
  const flag = flavour.direction === 'request' ? 'readOnly' : 'writeOnly';
  const isFlagged = (property: Located): boolean =>
    inForce(property, reader).some(({ schema }) => isObject(schema) && schema[flag] === true);
  const own = inForce(reader, reader).flatMap(({ schema, scope }) =>
    Object.entries(isObject(schema) && isObject(schema.properties) ? schema.properties : {})
      .filter(([key, each]) => isFlagged({ schema: each, scope: below(scope, 'properties', key) }))
      .map(([key]) => key),
  );
  const keys = [...own, ...(excused.get(reader.written) ?? [])];
  for (const part of [reader.schema.allOf, reader.schema.anyOf, reader.schema.oneOf].flat())
    if (isObject(part)) excused.set(part, keys);
  return keys;
}
