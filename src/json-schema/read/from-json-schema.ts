import { isObject } from '../../engine/inspect-value.js';
import type { Eager } from '../../infer/support/inference-control.js';
import { prepare } from '../../plan/prepare.js';
import { running, standard, type Schema } from '../../validate/schema.js';
import { standardFormats } from './formats.js';
import { META_SCHEMAS, type Draft } from './scope.js';
import { translateSchema } from './walk-schemas.js';

interface Options {
  /** Serves where the schema has no `$schema`. By default 2020-12. */
  readonly draft?: Draft | undefined;
  /** The schemas that references may name, by URI. Nothing is fetched. */
  readonly schemas?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** Whether `format` is asserted, rather than only an annotation. */
  readonly formats?: boolean | undefined;
}

/**
 * Translates a JSON Schema into a pattern, with no code generation and no network. What it cannot
 * check, it refuses with a `TypeError`. A type argument is taken on trust.
 *
 * @example
 * const age = fromJsonSchema<number>({ type: 'integer', minimum: 0 });
 * [36, -1, 'old'].filter(age); // => [36]
 */
export function fromJsonSchema<Type = unknown>(
  schema: unknown,
  options?: Options,
): Schema<{ type: Type }> & Eager<Type>;
export function fromJsonSchema(
  schema: unknown,
  { draft = 'draft-2020-12', schemas = {}, formats = false }: Options = {},
): unknown {
  if (!Object.hasOwn(META_SCHEMAS, draft)) {
    throw new TypeError(
      `JSON Schema: unknown draft "${draft}"; use ${Object.keys(META_SCHEMAS).join(', ')}`,
    );
  }
  if (!isObject(schemas)) throw new TypeError('JSON Schema: `schemas` must map URIs to schemas');
  const documents = schemas instanceof Map ? schemas : Object.entries(schemas);
  const pattern = translateSchema(schema, draft, documents, {
    formats: formats ? standardFormats() : undefined,
  });
  return standard(running(pattern, prepare(pattern)));
}
