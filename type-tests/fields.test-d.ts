import * as cw from 'casewise';
import {
  exact,
  fields,
  integer,
  omit,
  optional,
  parse,
  partial,
  pick,
  required,
  schema,
  when,
  withRule,
} from 'casewise';
import { compile } from 'casewise/compile';
import {
  decode,
  decoder,
  fromJson,
  fromText,
  transform,
  trimmed,
  withDefault,
  withFallback,
  type Decoder,
} from 'casewise/decode';
import { annotate, withJsonSchema } from 'casewise/json-schema';
import { expectType } from 'tsd';

declare const input: unknown;

const user = decoder({
  id: integer,
  role: 'admin',
  note: cw.nullish(String),
  tries: withDefault(Number, 3),
});

expectType<{ id: number; tries: number }>(decode(pick(user, 'id', 'tries'), input));
expectType<{ role: 'admin' }>(decode(omit(user, 'id', 'note', 'tries'), input));
expectType<{ id: number; team: string }>(
  decode({ ...fields(pick(user, 'id')), team: String }, input),
);
expectType<{ tries?: number | undefined }>(decode(partial(pick(user, 'tries')), input));
expectType<{ id: number; role: 'admin'; note: string | null; tries: number }>(
  parse(required(partial(user)), input),
);
expectType<{ a: string }>(parse(required({ a: cw.anyOf(String, undefined) }), input));

const point = fields({ kind: 'point', at: [Number, Number] });
expectType<{ kind: 'point'; at: [number, number] }>(parse(point, input));

const wrapped = compile(
  withJsonSchema(decoder(cw.withMessage(fromText(exact(annotate({ id: integer }, {}))), 'no'))),
);
expectType<{ id: number }>(parse(fields(wrapped), input));
expectType<{ id: number }>(parse(fields(withJsonSchema(compile(schema({ id: integer })))), input));
expectType<{ b?: string | undefined }>(
  parse(omit(schema<{ a: 1; b?: string | undefined }>({ a: 1, b: optional(String) }), 'a'), input),
);
declare const named: Decoder<{ a: string; b?: string }, { a: Date; b: number }>;
expectType<{ a: Date; b: number }>(decode(fields(named), input));

// @ts-expect-error a key that it lacks
pick(user, 'nmae');
// @ts-expect-error a key that it lacks
omit(user, 'nmae');
// @ts-expect-error the predicate would be lost
fields(when({ id: integer }, () => true));
// @ts-expect-error the rule would be lost
partial(decoder(withRule({ id: integer }, () => [])));
// @ts-expect-error it is a string
required(fromJson({ id: integer }));
// @ts-expect-error it is an array
fields([Number]);

export const patchOf = <const Fields extends { id: NumberConstructor }>(all: Fields) =>
  omit({ all, id: Number }, 'id');

withRule({ id: fromText(integer) }, (value) => (expectType<{ id: number }>(value), []));
withRule({ id: integer }, ({ id }) => (id > 1 ? [{ message: 'no', path: ['id'] }] : []));
// @ts-expect-error a rule gives a list
withRule({ id: integer }, () => true);

expectType<boolean>(
  decode(
    transform(fromText({ id: integer }), ({ id }) => id > 1),
    input,
  ),
);
expectType<string>(decode(trimmed(cw.minLength(1)), input));
expectType<'a' | 'b'>(decode(trimmed(cw.anyOf('a', 'b')), input));
expectType<{ a: string; b: number }>(decode({ a: trimmed(), b: withFallback(integer, 1) }, input));
expectType<{ b?: unknown }>(parse({ b: withFallback(integer, 1) }, input));
// @ts-expect-error it covers nothing
cw.match.exhaustive(input as number)([withFallback(Number, 1), () => 1]);
// @ts-expect-error a fallback of the wrong type
withFallback(integer, 'one');

const http = { host: String, tries: withDefault(Number, 3) };
expectType<{ http: { host: string; tries: number } }>(
  decode({ http: withDefault(http, { host: 'a' }) }, input),
);
// @ts-expect-error only keys with defaults may be left out
withDefault(http, { tries: 1 });

expectType<string>(decode({ ...decoder({ id: Number }), title: String }, input).title);
expectType<Map<string, number>>(
  decode(cw.allOf(cw.mapOf(String, fromText(Number)), { size: Number }), input),
);
expectType<Date>(decode(cw.allOf(Date, { x: fromText(Number) }), input));
