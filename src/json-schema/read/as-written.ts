import { isArray, isObject } from '../../engine/inspect-value.js';
import type { Keywords } from '../../engine/shape.js';
import { META_SCHEMAS, type Draft } from '../drafts.js';
import type { Reader } from './keyword-reader.js';

/** Keywords that some drafts lack, or read in another way. */
const DRAFT_BOUND = `$anchor $dynamicAnchor $dynamicRef $id $recursiveAnchor $recursiveRef additionalItems dependencies
  dependentRequired dependentSchemas id maxContains minContains prefixItems unevaluatedItems unevaluatedProperties`;

const BESIDE_ANY_REFERENCE = [
  '$ref',
  '$schema',
  '$defs',
  'definitions',
  'title',
  'description',
  '$comment',
  'default',
  'examples',
];

/** Whether a validator for `target` would read one schema as it was read here. */
function meansTheSame({ schema, scope }: Reader, target: Draft, isRoot: boolean): boolean {
  const { draft, ignored } = scope.dialect;
  const hasFlagBound = [schema.exclusiveMinimum, schema.exclusiveMaximum].some(
    (bound) => typeof bound === 'boolean',
  );
  if (!scope.location.startsWith('#') || ignored || schema.nullable === true || hasFlagBound)
    return false;
  if (draft === target && target === 'draft-2020-12') return true;
  const bound = DRAFT_BOUND.split(/\s+/);
  const keywords = Object.keys(schema);
  return (
    !isArray(schema.items) &&
    (isRoot || schema.$schema === undefined) &&
    !keywords.some((keyword) => bound.includes(keyword) && !(isRoot && keyword === '$id')) &&
    (schema.$ref === undefined ||
      keywords.every((keyword) => BESIDE_ANY_REFERENCE.includes(keyword)))
  );
}

/**
 * A copy of the document that was read, if it stands alone and means the same in `target`. Unlike
 * what is written from its pattern, it keeps its descriptions.
 */
export function asWritten(
  root: unknown,
  readers: readonly Reader[],
  target: Draft,
): Keywords | undefined {
  const portable = readers.every((reader) =>
    meansTheSame(reader, target, reader.scope.location === '#'),
  );
  if (!isObject(root) || !portable) return undefined;
  return { ...(JSON.parse(JSON.stringify(root)) as Keywords), $schema: META_SCHEMAS[target] };
}
