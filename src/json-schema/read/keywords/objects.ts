import { applying } from '../../../engine/composite-check.js';
import { hasKey, hasOwn, isArray, type Dictionary } from '../../../engine/inspect-value.js';
import type { Keywords, SchemaWriter } from '../../../engine/shape.js';
import { nothing } from '../../../patterns/exact.js';
import { union } from '../../../patterns/logic.js';
import { type } from '../../../patterns/type.js';
import { _ } from '../../../patterns/wildcard.js';
import { excusedKeys } from '../direction.js';
import { isNames, type Reader } from '../keyword-reader.js';
import { sizeDemands } from './scalars.js';

const allPresent = (keys: readonly string[]): Dictionary =>
  Object.fromEntries(keys.map((key) => [key, _]));

/** `properties` and `required` as an object pattern. `others` is for the keys that it does not list. */
function fieldsPattern(reader: Reader, others: unknown): Dictionary {
  const required = new Set(reader.names('required'));
  for (const key of excusedKeys(reader)) required.delete(key);
  const fields = new Map<string, unknown>();
  for (const [key] of reader.entries('properties')) {
    const pattern = reader.inner('properties', key);
    fields.set(key, required.has(key) ? pattern : union([undefined, pattern]));
  }
  for (const key of required) if (!fields.has(key)) fields.set(key, others);
  return { ...Object.fromEntries(fields), ...(others !== _ && type(others)) };
}

/** `patternProperties`, and `additionalProperties` for the keys that neither it nor `properties` takes. */
function patternedPattern(reader: Reader, others: unknown): unknown {
  const listed = Object.fromEntries(reader.entries('properties').map(([key]) => [key, {}]));
  const rules = reader.entries('patternProperties').map(([source]) => ({
    source,
    regex: reader.regex('patternProperties', source),
    pattern: reader.inner('patternProperties', source),
  }));
  return applying<Dictionary>(
    Object,
    (value, visit) =>
      Object.keys(value).every((key) => {
        const hits = rules.filter(({ regex }) => regex.test(key));
        return hits.length || hasOwn(listed, key)
          ? hits.every(({ pattern }) => visit(pattern, value[key], key))
          : visit(others, value[key], key);
      }),
    ({ write }) => ({
      properties: listed,
      patternProperties: Object.fromEntries(
        rules.map(({ source, pattern }) => [source, write(pattern)]),
      ),
      additionalProperties: write(others),
    }),
  );
}

/** What the presence of a key asks of the rest of the object. */
function dependencyPatterns(reader: Reader, keyword: string): unknown[] {
  return reader.entries(keyword).map(([key, held]) => {
    const lists = keyword === 'dependentRequired' || (keyword === 'dependencies' && isArray(held));
    if (lists && !isNames(held)) throw reader.malformed(keyword, 'an object of arrays of strings');
    const needs = reader.whole(
      keyword,
      lists ? allPresent(held as string[]) : reader.beside(keyword, key),
    );
    const keywords = ({ modern, write }: SchemaWriter): Keywords => ({
      [modern ? 'dependentSchemas' : 'dependencies']: { [key]: write(needs) },
    });
    return applying<Dictionary>(
      Object,
      (value, visit) => !hasKey(value, key) || visit(needs, value),
      keywords,
    );
  });
}

function namesPattern(reader: Reader): unknown {
  const name = reader.inner('propertyNames');
  return applying<Dictionary>(
    Object,
    (value, visit, holds) =>
      Object.keys(value).every((key) => holds(name, key) || visit(nothing, value[key], key)),
    ({ write }) => ({ propertyNames: write(name) }),
  );
}

/** What a schema asks of an object. */
export function objectDemands(reader: Reader): unknown[] {
  const others = reader.has('additionalProperties') ? reader.inner('additionalProperties') : _;
  const patterned = reader.entries('patternProperties').length > 0;
  const fields = fieldsPattern(reader, patterned ? _ : others);
  // 2019-09 split `dependencies` in two. It is still honoured, since to ignore it would accept more.
  const dependencies = ['dependencies', 'dependentRequired', 'dependentSchemas'];
  return [
    ...(Reflect.ownKeys(fields).length ? [fields] : []),
    ...(patterned ? [patternedPattern(reader, others)] : []),
    ...(reader.has('propertyNames') ? [namesPattern(reader)] : []),
    ...sizeDemands(reader, 'Properties'),
    ...dependencies.flatMap((keyword) => dependencyPatterns(reader, keyword)),
  ];
}
