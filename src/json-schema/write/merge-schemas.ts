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

export const never = (): Keywords => ({ not: {} });

const isNever = (schema: Keywords): boolean =>
  Object.keys(schema).length === 1 && JSON.stringify(schema.not) === '{}';

const typesOf = (schema: Keywords): string[] => [schema.type as string | string[]].flat();

const has = (schema: Keywords, keyword: string): boolean => Object.keys(schema).join() === keyword;

/** Both schemas as one, or `undefined` if they cannot share an object. */
function merge(left: Keywords, right: Keywords): Keywords | undefined {
  const clashes = (keyword: string): boolean =>
    keyword !== 'type' &&
    (GROUPS.find((group) => group.includes(keyword)) ?? [keyword]).some((other) => other in left);
  // Draft-07 ignores whatever stands beside a `$ref`.
  if ('$ref' in left || '$ref' in right || Object.keys(right).some(clashes)) return undefined;
  const merged = { ...left, ...right };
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
  return {
    ...Object.fromEntries(Object.entries(merged).filter(([keyword]) => !idle.includes(keyword))),
    type: types.length === 1 ? types[0] : types,
  };
}

/** `allOf`, as a single object where that means the same. */
export function allOfSchemas(schemas: readonly Keywords[]): Keywords {
  const parts: Keywords[] = [];
  for (const schema of schemas.filter((each) => Object.keys(each).length)) {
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
  if (options.every((option) => has(option, 'type')))
    return { type: [...new Set(options.flatMap(typesOf))] };
  const isNull = (option: Keywords): boolean => has(option, 'type') && option.type === 'null';
  return options.every((option) => has(option, 'const') || isNull(option))
    ? { enum: [...new Set(options.map((option) => option.const ?? null))] }
    : { anyOf: options };
}
