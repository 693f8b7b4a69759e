import type { Eager } from '../../infer/support/inference-control.js';
import { converting } from '../../patterns/converting.js';
import { wrapping } from '../../patterns/noted.js';
import { _ } from '../../patterns/wildcard.js';
import type { Decode } from '../../plan/decoding.js';
import { prepare } from '../../plan/prepare.js';
import {
  converters,
  decodingOf,
  running,
  standard,
  type Convert,
  type Decoder,
  type Described,
  type Schema,
  type SchemaForm,
  type SchemaPattern,
} from '../../validate/schema.js';
import type { Freedom, Side } from './settings.js';
import { nullRemover } from './strict-answers.js';
import { targetOf, writeDocument, writeStrict } from './to-json-schema.js';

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
 * `schema(pattern)`, which tools such as OpenAPI generators can also ask for its JSON Schema. As the pattern
 * still does the checking, it is `loose` by default. A `decoder` stays one, and describes its output too.
 * Under `strict`, the `null` that a model writes for an optional key is read as a missing key.
 *
 * @example
 * withJsonSchema(String)['~standard'].jsonSchema.input({ target: 'draft-07' }).type; // => 'string'
 */
export function withJsonSchema<Input, Output, Form>(
  decoder: Decoder<Input, Output, Form>,
  options?: Freedom,
): Decoder<Input, Output, Form> & Described;
export function withJsonSchema<Type = never, const P = never>(
  pattern: SchemaPattern<Type, P>,
  options?: Freedom,
): JsonSchemaPattern<SchemaForm<Type, P>> & Eager<P>;
export function withJsonSchema(
  pattern: unknown,
  { closed, strict, loose = true }: Freedom = {},
): unknown {
  const side =
    (name: Side): Convert =>
    (options) =>
      writeDocument(pattern, { target: targetOf(options), side: name, closed, strict, loose });
  const decoding = decodingOf(pattern);
  const jsonSchema = converters(side('input'), side('output'), !!decoding);
  if (!strict) return standard(running(pattern, prepare(pattern)), jsonSchema, decoding);

  // It waits for the first value, by which time every `lazy` can be resolved.
  let remove: Decode | undefined;
  const apply: Decode = (answer) =>
    (remove ??= nullRemover(
      writeStrict(pattern, { target: 'draft-2020-12', side: 'input', strict, loose: true }),
    ))(answer);
  const lenient = wrapping(
    pattern,
    converting({ from: _, apply, to: pattern, syntax: 'tidy' }, pattern),
  );
  const guard = running(lenient, prepare(lenient));
  if (!decoding) return standard(guard, jsonSchema, undefined, apply);
  return standard(guard, jsonSchema, (backend) => {
    const decode = decoding(backend);
    return (answer) => decode(apply(answer));
  });
}
