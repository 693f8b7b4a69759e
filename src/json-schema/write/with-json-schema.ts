import type { Eager } from '../../infer/support/inference-control.js';
import { prepare } from '../../plan/prepare.js';
import {
  running,
  standard,
  type Convert,
  type Schema,
  type SchemaForm,
  type SchemaPattern,
} from '../../validate/schema.js';
import { targetOf, toJsonSchema } from './to-json-schema.js';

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
  return describing(pattern, (options) => toJsonSchema(pattern, { target: targetOf(options) }));
}

/** `schema(pattern)`, with a way to get its JSON Schema. */
export const describing = (pattern: unknown, convert: Convert): unknown =>
  standard(running(pattern, prepare(pattern)), convert);
