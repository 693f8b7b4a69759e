import type { Eager } from '../../infer/support/inference-control.js';
import { prepare } from '../../plan/prepare.js';
import {
  running,
  standard,
  type Schema,
  type SchemaForm,
  type SchemaPattern,
} from '../../validate/schema.js';
import { META_SCHEMAS } from '../read/scope.js';
import { Exporter } from './shape-to-keywords.js';

type Target = 'draft-2020-12' | 'draft-07';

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
  const target: string = options?.target ?? 'draft-2020-12';
  if (target !== 'draft-2020-12' && target !== 'draft-07') {
    throw new TypeError(`JSON Schema: cannot write "${target}"; use draft-2020-12 or draft-07`);
  }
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

type Convert = (options: { readonly target: string }) => Record<string, unknown>;

/**
 * What `withJsonSchema` returns: a `Schema` that is also a Standard JSON Schema.
 *
 * @example
 * const id: JsonSchemaPattern<{ type: string }> = withJsonSchema<string>(uuid);
 */
export interface JsonSchemaPattern<in out Form> extends Schema<Form> {
  readonly '~standard': Schema<Form>['~standard'] & {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
}

/**
 * `schema(pattern)`, which tools such as OpenAPI generators can also ask for its JSON Schema.
 *
 * @example
 * withJsonSchema(String)['~standard'].jsonSchema.input({ target: 'draft-07' }).type; // => 'string'
 */
export function withJsonSchema<Type = never, const P = never>(
  pattern: SchemaPattern<Type, P>,
): JsonSchemaPattern<SchemaForm<Type, P>> & Eager<P>;
export function withJsonSchema(pattern: unknown): unknown {
  const convert: Convert = (options) => toJsonSchema(pattern, options as { target: Target });
  return standard(running(pattern, prepare(pattern)), {
    jsonSchema: { input: convert, output: convert },
  });
}
