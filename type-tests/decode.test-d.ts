import * as cw from 'casewise';
import {
  allOf,
  every,
  integer,
  match,
  optional,
  otherwise,
  select,
  when,
  type Infer,
} from 'casewise';
import { convert, decode, fromJson, fromText, withDefault, type Decoded } from 'casewise/decode';
import { annotate } from 'casewise/json-schema';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown;

const length = convert(String, (text) => text.length);
const search = fromText({
  q: cw.text(1),
  page: withDefault(integer, 1),
  tags: every(String),
  since: optional(Date),
});
type Search = { q: string; page: number; tags: string[]; since?: Date | undefined };

expectType<Search>(decode(search, input));
expectAssignable<Infer<typeof search>>({ q: 'a', page: '2', tags: 'b' });
expectType<{ a: number; b: [number, ...number[]] }>(
  decode({ a: length, b: [length, ...length] }, input),
);
expectType<{ id: number }>(decode(fromJson({ id: fromText(Number) }), input));
expectType<Record<string, number>>(decode(cw.record(String, length), input));
expectType<Map<number, number | null>>(decode(cw.mapOf(length, cw.nullable(length)), input));
expectType<number>(decode(allOf(length, cw.text(1)), input));
expectType<{ a: number; b: number }>(
  decode(allOf({ a: length, b: String }, { a: String, b: length }), input),
);
expectType<number>(decode(annotate(cw.withMessage(cw.bind('n', length), 'm'), {}), input));
expectType<Date[]>(
  decode(
    cw.lazy<string[], Date[]>(() => every(fromText(Date))),
    input,
  ),
);
expectType<string>(input as Infer<typeof length>);
expectType<number>(input as Decoded<typeof length>);

// @ts-expect-error a default of the wrong type
withDefault(integer, 'one');
// @ts-expect-error a default is in decoded terms
withDefault(length, 'one');
withDefault(every(String), []);
withDefault(cw.anyOf('a', 'b'), () => 'a');

when({ size: length }, (value) => expectType<{ size: number }>(value));

match(input as string)(
  [fromJson({ type: 'seen', at: fromText(select(Date)) }), (at) => expectType<Date>(at)],
  [
    convert(String, (text) => text.split(','), [cw.bind('first')]),
    (_text, { first }) => expectType<string>(first),
  ],
  [fromText(integer), (text) => expectType<string>(text)],
  otherwise((text) => expectType<string>(text)),
);

enum Level {
  Low,
  High,
}
match.exhaustive(input as Level)([cw.enumOf(Level), (level) => expectType<Level>(level)]);
match.exhaustive(input as 'a' | 'b')([cw.enumOf(['a', 'b']), () => 1]);
// @ts-expect-error a list may lack any of its type's values
match.exhaustive(input as 'a' | 'b')([cw.enumOf(input as ('a' | 'b')[]), () => 1]);
// @ts-expect-error other numbers are left
match.exhaustive(input as number)([cw.enumOf(Level), () => 1]);
expectType<{ a?: string | undefined }>(cw.parse(cw.partial({ a: String }), input));
