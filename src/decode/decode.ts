import { build } from '../engine/build.js';
import { FAILED } from '../engine/conversion.js';
import { nodeOf, type Node, type Test } from '../engine/node.js';
import type { SafeFor } from '../infer/call/safe-for.js';
import type { Decoded } from '../infer/decode/decoded.js';
import type { Infer } from '../infer/narrow/from-unknown.js';
import { noted } from '../patterns/noted.js';
import { type } from '../patterns/type.js';
import { converts } from '../plan/conversions.js';
import { ValidationError } from '../validate/error.js';
import { toIssues } from '../validate/failure.js';
import { decodeOrExplain } from '../validate/find-failures.js';
import {
  limitOf,
  translatorOf,
  type MessageOptions,
  type ValidateOptions,
} from '../validate/options.js';
import {
  convertersOf,
  decodingOf,
  standard,
  type Decoder,
  type StillDescribed,
} from '../validate/schema.js';
import type { Validation } from '../validate/validate.js';
import { decoderOf } from './prepare-decoder.js';

export type { Decoder };

/**
 * The `Decoder` of a pattern. A user's declarations spell out only that pattern.
 *
 * @example
 * const id: DecoderOf<NumberConstructor> = decoder(Number);
 */
export interface DecoderOf<in out P> extends Decoder<Infer<P>, Decoded<P>, { same: P }> {}

/** A hover shows this alias, and with it the data. Declarations cannot name it, and hold the interface. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- they are there to be shown
type Decodes<Input, Output, P> = DecoderOf<P>;

function attempt(
  name: string,
  pattern: unknown,
  input: unknown,
  options: ValidateOptions | undefined,
): Validation<unknown> {
  const message = translatorOf(name, options);
  const limit = limitOf(name, options);
  const decode = decodingOf(pattern)?.() ?? decoderOf(pattern);
  const { value, failures } = decodeOrExplain(pattern, decode, input, limit);
  return failures ? { ok: false, issues: toIssues(failures, message) } : { ok: true, value };
}

/**
 * Builds a new value from one that matches: converted, with its defaults, and without the keys that the
 * pattern does not list. It accepts what `parse` does, and otherwise throws `ValidationError`.
 *
 * @example
 * decode({ page: withDefault(Number, 1) }, { isAdmin: true }); // => { page: 1 }
 */
export function decode<const P = never, Value = unknown>(
  pattern: SafeFor<Value, P>,
  value: Value,
  options?: ValidateOptions,
): Decoded<P>;
export function decode(pattern: unknown, value: unknown, options?: ValidateOptions): unknown {
  const result = attempt('decode', pattern, value, options);
  if (!result.ok) throw new ValidationError(result.issues);
  return result.value;
}

/**
 * `decode`, with the result that `validate` gives in place of an error.
 *
 * @example
 * tryDecode(fromText(Number), '7'); // => { ok: true, value: 7 }
 */
export function tryDecode<const P = never, Value = unknown>(
  pattern: SafeFor<Value, P>,
  value: Value,
  options?: ValidateOptions,
): Validation<Decoded<P>>;
export function tryDecode(pattern: unknown, value: unknown, options?: ValidateOptions): unknown {
  return attempt('tryDecode', pattern, value, options);
}

/** Where decoding only copies, it is the quickest test at hand, and spares the bundle a second one. */
function testOf({ guard, names, test }: Node): Test {
  if (names || converts(guard, 'foreign')) return test;
  const decode = decoderOf(guard);
  return (value) => decode(value) !== FAILED;
}

/**
 * A `schema` whose Standard Schema output is the decoded value. It also prepares `decode` for reuse.
 *
 * @example
 * const query = decoder(fromText({ page: integer }));
 * query['~standard'].validate({ page: '2' }); // => { value: { page: 2 } }
 */
export function decoder<const P = never>(
  pattern: SafeFor<unknown, P>,
  options?: MessageOptions,
): Decodes<Infer<P>, Decoded<P>, P> & StillDescribed<P>;
export function decoder(pattern: unknown, options?: MessageOptions): unknown {
  const translate = translatorOf('decoder', options);
  const node = nodeOf(translate ? noted(pattern, { translate }) : type(pattern)) as Node;
  let test: Test | undefined;
  const guard: unknown = build({ ...node }, (value, log) => (test ??= testOf(node))(value, log));
  return standard(guard, convertersOf(pattern, true), (backend) => decoderOf(node.guard, backend));
}
