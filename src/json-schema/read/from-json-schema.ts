import { isObject, isPlain } from '../../engine/inspect-value.js';
import type { Eager } from '../../infer/support/inference-control.js';
import { noted } from '../../patterns/noted.js';
import { prepare } from '../../plan/prepare.js';
import { converters, running, standard, type Convert } from '../../validate/schema.js';
import { META_SCHEMAS, type Draft } from '../drafts.js';
import { targetOf, toJsonSchema } from '../write/to-json-schema.js';
import type { JsonSchemaPattern } from '../write/with-json-schema.js';
import { asWritten } from './as-written.js';
import { standardFormats } from './formats.js';
import { translateSchema, type Translated } from './walk-schemas.js';

interface Options {
  /** Serves where the schema has no `$schema`. By default 2020-12. */
  readonly draft?: Draft | undefined;
  /** The schemas that references may name, by URI. Nothing is fetched. */
  readonly schemas?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** `true` asserts the standard formats. An object of patterns, by name, adds formats of your own to them. */
  readonly formats?: boolean | Readonly<Record<string, unknown>> | undefined;
  /** A `readOnly` key is not required in a request, nor a `writeOnly` one in a response. */
  readonly direction?: 'request' | 'response' | undefined;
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
): JsonSchemaPattern<{ type: Type }> & Eager<Type>;
export function fromJsonSchema(
  schema: unknown,
  { draft = 'draft-2020-12', schemas = {}, formats = false, direction }: Options = {},
): unknown {
  if (!Object.hasOwn(META_SCHEMAS, draft)) {
    throw new TypeError(
      `JSON Schema: unknown draft "${draft}"; use ${Object.keys(META_SCHEMAS).join(', ')}`,
    );
  }
  if (!isObject(schemas)) throw new TypeError('JSON Schema: `schemas` must map URIs to schemas');
  if (typeof formats === 'object' && formats && !(isObject(formats) && isPlain(formats))) {
    throw new TypeError('JSON Schema: `formats` must be true, false or an object of patterns');
  }
  if (direction !== undefined && direction !== 'request' && direction !== 'response') {
    throw new TypeError('JSON Schema: `direction` must be "request" or "response"');
  }
  const documents =
    schemas instanceof Map ? [...(schemas as Map<string, unknown>)] : Object.entries(schemas);
  const flavour = {
    formats: formats ? { ...standardFormats(), ...(formats as object) } : undefined,
    direction,
  };
  const { pattern, readers } = translateSchema(schema, draft, documents, flavour);
  let twin: Translated | undefined;
  const annotated = (): unknown =>
    (twin ??= translateSchema(schema, draft, documents, { ...flavour, annotated: true })).pattern;
  const convert: Convert = (options) =>
    (!direction && asWritten(schema, readers, targetOf(options))) ||
    toJsonSchema(annotated(), { target: targetOf(options) });
  const guard = running(noted(pattern, { annotated, whole: true }), prepare(pattern));
  return standard(guard, converters(convert, convert, false));
}
