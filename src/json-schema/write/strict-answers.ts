import { hasOwn, isArray, isObject, isPlain, type Dictionary } from '../../engine/inspect-value.js';
import { descend } from '../../engine/recursion.js';
import type { Strict, StrictDocument } from './strict.js';

/** Makes the function that takes from a model's answer each `null` that stands for a missing key. */
export function nullRemover({ root, leftOut }: StrictDocument): (answer: unknown) => unknown {
  /** The alternatives of a schema, with references followed. */
  function optionsOf(schema: Strict, seen = new Set<Strict>()): Strict[] {
    if (seen.has(schema)) return [];
    seen.add(schema);
    const inner = schema.$ref
      ? [root.$defs?.[schema.$ref.replace(/.*\//, '')] as Strict]
      : schema.anyOf;
    return inner ? inner.flatMap((option) => optionsOf(option, seen)) : [schema];
  }

  const hasItsTags = ({ properties = {} }: Strict, value: Dictionary): boolean =>
    Object.entries(properties).every(([key, field]) => field.enum?.includes(value[key]) ?? true);

  const hasItsKeys = ({ required = [] }: Strict, value: Dictionary): boolean =>
    required.length === Object.keys(value).length && required.every((key) => hasOwn(value, key));

  function remove(schemas: readonly Strict[], value: unknown): unknown {
    const options = schemas.flatMap((schema) => optionsOf(schema));
    const below = (inner: Strict[], part: unknown): unknown =>
      inner.some(({ $ref, anyOf }) => $ref ?? anyOf?.some((option) => option.$ref))
        ? descend(() => remove(inner, part), part)
        : remove(inner, part);
    if (isArray(value)) {
      const items = options.flatMap((option) => option.items ?? []);
      return items.length ? value.map((item) => below(items, item)) : value;
    }
    if (!isObject(value) || !isPlain(value)) return value;
    const objects = options.filter((option) => option.properties);
    const tagged = objects.filter((option) => hasItsTags(option, value));
    const { properties } =
      tagged.find((option) => hasItsKeys(option, value)) ?? tagged[0] ?? objects[0] ?? {};
    if (!properties) return value;
    return Object.fromEntries(
      Object.entries(value)
        .filter(([key, part]) => part !== null || !leftOut.get(properties)?.includes(key))
        .map(([key, part]) => [
          key,
          hasOwn(properties, key) ? below([properties[key] as Strict], part) : part,
        ]),
    );
  }

  return (answer) => remove([root], answer);
}
