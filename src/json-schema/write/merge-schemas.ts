import type { Keywords } from '../../engine/shape.js';

/** Keywords that read one another, and so cannot move into a schema that has another of their group. */
const GROUPS = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['items', 'prefixItems', 'additionalItems'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
];

/** The keywords of `minLength` and `maxLength`, and the type that each is about. */
const SIZES = { minLength: 'string', maxLength: 'string', minItems: 'array', maxItems: 'array' };

/** These assert nothing, so one may replace another. */
export const ANNOTATIONS = ['title', 'description', 'examples', 'deprecated', 'default'];

export const never = (): Keywords => ({ not: {} });

const isNever = (schema: Keywords): boolean =>
  Object.keys(schema).length === 1 && JSON.stringify(schema.not) === '{}';

const typesOf = (schema: Keywords): string[] => [schema.type as string | string[]].flat();

const has = (schema: Keywords, keyword: string): boolean =>
  Reflect.ownKeys(schema).length === 1 && keyword in schema;

const propertiesOf = (schema: Keywords): Record<string, Keywords> =>
  (schema.properties ?? {}) as Record<string, Keywords>;

/** Whether the keys of `other` can be listed in `schema` without changing what it says of unlisted ones. */
const hasRoom = (schema: Keywords, other: Keywords): boolean =>
  !('patternProperties' in schema) &&
  (!('additionalProperties' in schema) ||
    (!('additionalProperties' in other) &&
      Object.keys(propertiesOf(other)).every((key) => Object.hasOwn(propertiesOf(schema), key))));

/** The keywords about keys that two schemas can have together. Any others still keep them apart. */
function mergeFields(left: Keywords, right: Keywords): Keywords {
  const fields: Keywords = {};
  if (left.required && right.required)
    fields.required = [...new Set([left.required, right.required].flat())];
  if ((left.properties || right.properties) && hasRoom(left, right) && hasRoom(right, left)) {
    const properties = new Map(Object.entries(propertiesOf(left)));
    for (const [key, schema] of Object.entries(propertiesOf(right))) {
      properties.set(key, allOfSchemas([properties.get(key) ?? {}, schema]));
    }
    fields.properties = Object.fromEntries(properties);
    if ('additionalProperties' in right) fields.additionalProperties = right.additionalProperties;
  }
  return fields;
}

/** Both schemas as one, or `undefined` if they cannot share an object. */
function merge(left: Keywords, right: Keywords): Keywords | undefined {
  const fields = mergeFields(left, right);
  const clashes = (keyword: string): boolean =>
    keyword !== 'type' &&
    !ANNOTATIONS.includes(keyword) &&
    !(keyword in fields) &&
    (GROUPS.find((group) => group.includes(keyword)) ?? [keyword]).some((other) => other in left);
  // Draft-07 ignores whatever stands beside a `$ref`.
  if ('$ref' in left || '$ref' in right || Object.keys(right).some(clashes)) return undefined;
  const merged: Keywords = { ...left, ...right, ...fields };
  if (!left.type || !right.type) return merged;
  const allows = (schema: Keywords, name: string): boolean =>
    typesOf(schema).includes(name) || (name === 'integer' && typesOf(schema).includes('number'));
  const types = [...new Set([...typesOf(left), ...typesOf(right)])].filter(
    (name) => allows(left, name) && allows(right, name),
  );
  if (!types.length) return never();
  const idle = Object.entries(SIZES).flatMap(([keyword, name]) =>
    types.includes(name) ? [] : [keyword],
  );
  for (const keyword of idle) delete merged[keyword];
  return { ...merged, type: types.length === 1 ? types[0] : types };
}

/** `allOf`, as a single object where that means the same. */
export function allOfSchemas(schemas: readonly Keywords[]): Keywords {
  const parts: Keywords[] = [];
  const distinct = new Map(schemas.map((schema) => [JSON.stringify(schema), schema]));
  distinct.delete('{}');
  for (const schema of distinct.values()) {
    const merged = parts[0] && merge(parts[0], schema);
    if (merged) parts[0] = merged;
    else parts.push(schema);
  }
  return parts.length > 1 ? { allOf: parts } : (parts[0] ?? {});
}

/** `anyOf`, as an `enum` or a list of types where that means the same. */
export function anyOfSchemas(schemas: readonly Keywords[]): Keywords {
  const options = schemas.filter((schema) => !isNever(schema));
  if (options.length < 2) return options[0] ?? never();
  if (options.some((option) => !Reflect.ownKeys(option).length)) return {};
  if (options.every((option) => has(option, 'type')))
    return { type: [...new Set(options.flatMap(typesOf))] };
  const isNull = (option: Keywords): boolean => has(option, 'type') && option.type === 'null';
  return options.every((option) => has(option, 'const') || isNull(option))
    ? { enum: [...new Set(options.map((option) => option.const ?? null))] }
    : { anyOf: options };
}
