import { isArray, isObject, type Dictionary } from '../../engine/inspect-value.js';
import { isBefore, type Draft } from '../drafts.js';
import type { Dialect } from './dialects.js';

const isSchema = (value: unknown): boolean => typeof value === 'boolean' || isObject(value);
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isText = (value: unknown): boolean => typeof value === 'string';

/** The keywords that came after draft-04: the draft that brought each, and what it holds. */
const LATER = /* @__PURE__ */ new Map<string, [Draft, (value: unknown) => boolean]>([
  ['const', ['draft-06', (): boolean => true]],
  ['contains', ['draft-06', isSchema]],
  ['propertyNames', ['draft-06', isSchema]],
  ['if', ['draft-07', isSchema]],
  ['then', ['draft-07', isSchema]],
  ['else', ['draft-07', isSchema]],
  ['dependentRequired', ['draft-2019-09', isObject]],
  ['dependentSchemas', ['draft-2019-09', isObject]],
  ['minContains', ['draft-2019-09', isCount]],
  ['maxContains', ['draft-2019-09', isCount]],
  ['unevaluatedItems', ['draft-2019-09', isSchema]],
  ['unevaluatedProperties', ['draft-2019-09', isSchema]],
  ['$recursiveRef', ['draft-2019-09', isText]],
  ['$dynamicRef', ['draft-2020-12', isText]],
  ['prefixItems', ['draft-2020-12', isArray]],
]);

/**
 * A schema without the keywords that its dialect does not count. A keyword of a later draft does
 * count, as its author will have meant it to, unless it holds something else or `strict` is set.
 */
export function keywordsInForce(
  schema: Dictionary,
  { draft, ignored }: Dialect,
  strict = false,
): Dictionary {
  const counts = (keyword: string): boolean => {
    if (ignored?.includes(keyword)) return false;
    const later = LATER.get(keyword);
    return !later || !isBefore(draft, later[0]) || (!strict && later[1](schema[keyword]));
  };
  const keywords = Object.keys(schema);
  if (keywords.every(counts)) return schema;
  return Object.fromEntries(keywords.filter(counts).map((keyword) => [keyword, schema[keyword]]));
}
