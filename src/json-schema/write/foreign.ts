import { isObject } from '../../engine/inspect-value.js';
import type { ForeignSchema, Keywords } from '../../engine/shape.js';
import type { Converters } from '../../validate/schema.js';

/** What another library's Standard JSON Schema says, or `undefined` if it has none or cannot say. */
export function foreignDocument(
  schema: ForeignSchema,
  side: keyof Converters,
  target: string,
): Keywords | undefined {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: Converters };
  try {
    const document = jsonSchema?.[side]({ target });
    if (!isObject(document)) return undefined;
    return Object.fromEntries(
      Object.entries(document).filter(([keyword]) => keyword !== '$schema'),
    );
  } catch {
    return undefined;
  }
}

const isLocal = (keyword: string, value: unknown): value is string =>
  keyword === '$ref' && typeof value === 'string' && /^#(\/|$)/.test(value);

/** A copy of a document that is to stand at `place`, with its references to itself following it. */
export const movedTo = (place: string, document: Keywords): Keywords =>
  JSON.parse(JSON.stringify({ ...document, $id: undefined }), (keyword, value: unknown) =>
    isLocal(keyword, value) ? place + value.slice(1) : value,
  ) as Keywords;

export const refersToItself = (document: Keywords): boolean =>
  JSON.stringify(document).includes('"$ref":"#');
