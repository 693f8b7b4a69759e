import { META_SCHEMAS } from '../drafts.js';
import { Exporter } from './shape-to-keywords.js';

type Target = 'draft-2020-12' | 'draft-07';

export function targetOf(options: { readonly target?: string | undefined } | undefined): Target {
  const target = options?.target ?? 'draft-2020-12';
  if (target === 'draft-2020-12' || target === 'draft-07') return target;
  throw new TypeError(`JSON Schema: cannot write "${target}"; use draft-2020-12 or draft-07`);
}

/**
 * Writes a pattern as a JSON Schema. Where JSON Schema cannot say what the pattern does, it throws a
 * `TypeError` with the path of that part.
 *
 * @example
 * toJsonSchema({ id: integer }).properties; // => { id: { type: 'integer' } }
 */
export function toJsonSchema(
  pattern: unknown,
  options?: { readonly target?: Target | undefined },
): Record<string, unknown> {
  const target = targetOf(options);
  const exporter = new Exporter(target === 'draft-2020-12');
  const schema = exporter.writeAll(pattern);
  const { definitions, modern } = exporter;
  const document = {
    $schema: META_SCHEMAS[target],
    ...('$ref' in schema && !modern ? { allOf: [schema] } : schema),
    ...(Object.keys(definitions).length && { [modern ? '$defs' : 'definitions']: definitions }),
  };
  // The caller gets a copy that shares nothing, within itself or with the pattern.
  return JSON.parse(JSON.stringify(document)) as Record<string, unknown>;
}
