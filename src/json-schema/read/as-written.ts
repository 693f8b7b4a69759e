import { isArray, isObject, type Dictionary } from '../../engine/inspect-value.js';
import type { Keywords } from '../../engine/shape.js';
import { META_SCHEMAS, type Draft } from '../drafts.js';
import type { Reader } from './keyword-reader.js';
import { keywordsInForce } from './keywords-in-force.js';
import { childrenOf, type Registry } from './references.js';
import { enter, type Located, type Scope } from './scope.js';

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
function meansTheSame(schema: Dictionary, scope: Scope, target: Draft): boolean {
  const { draft, ignored, openApi } = scope.dialect;
  const isRoot = scope.location === '#';
  if (openApi || keywordsInForce(schema, scope.dialect) !== schema) return false;
  const hasFlagBound = [schema.exclusiveMinimum, schema.exclusiveMaximum].some(
    (bound) => typeof bound === 'boolean',
  );
  if (!scope.location.startsWith('#') || ignored || schema.nullable === true || hasFlagBound)
    return false;
  if (draft === target && target === 'draft-2020-12') return !('dependencies' in schema);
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

/** Whether a reference stays within the document. One to `true` or `false` elsewhere has no reader to tell. */
function staysInside(reference: unknown, scope: Scope, registry: Registry): boolean {
  if (typeof reference !== 'string') return true;
  try {
    return registry.resolve(reference, scope).scope.location.startsWith('#');
  } catch {
    return false;
  }
}

/** Whether all that would be copied is portable: the definitions that nothing refers to as well. */
function isPortable(readers: readonly Reader[], target: Draft): boolean {
  const queue: Located[] = readers.map(({ written, scope }) => ({ schema: written, scope }));
  const seen = new Set<unknown>();
  for (const [index, { schema, scope: around }] of queue.entries()) {
    if (!isObject(schema) || seen.has(schema)) continue;
    seen.add(schema);
    const scope = index < readers.length ? around : enter(schema, around);
    const { registry } = (readers[0] as Reader).translation;
    if (!meansTheSame(schema, scope, target) || !staysInside(schema.$ref, scope, registry))
      return false;
    for (const child of childrenOf(schema, scope)) queue.push(child);
  }
  return true;
}

/**
 * A copy of the document that was read, if it stands alone and means the same in `target`. Unlike
 * what is written from its pattern, it keeps its names and its layout.
 */
export function asWritten(
  root: unknown,
  readers: readonly Reader[],
  target: Draft,
): Keywords | undefined {
  if (!isObject(root) || !isPortable(readers, target)) return undefined;
  return { ...(JSON.parse(JSON.stringify(root)) as Keywords), $schema: META_SCHEMAS[target] };
}
