import { _, allOf, anyOf, bind, every, is, isString, match, matcher, not, record } from 'casewise';
import { expectType } from 'tsd';

// Each match is complete, and then refused without each of its cases in turn.

const done = () => 0;
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
enum Level {
  Low,
  High,
}
class Cat {
  lives = 9;
}
class Dog {
  tricks = 0;
}
declare const isCat: (value: unknown) => value is Cat;
type Two<Inner> = { a: { a: Inner; other: string } };
type Eight<Inner> = Two<Two<Two<Two<Inner>>>>;
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

// A tagged union.
{
  type Value = { t: 'a'; n: number } | { t: 'b' } | { t: 'c' };
  matcher.exhaustive<Value>()([{ t: 'a' }, done], [{ t: 'b' }, done], [{ t: 'c' }, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ t: 'b' }, done], [{ t: 'c' }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ t: 'a' }, done], [{ t: 'c' }, done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([{ t: 'a' }, done], [{ t: 'b' }, done]);
}

// Literals.
{
  type Value = 'a' | 1 | 2n | null | undefined;
  matcher.exhaustive<Value>()(['a', done], [1, done], [2n, done], [null, done], [undefined, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([1, done], [2n, done], [null, done], [undefined, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()(['a', done], [2n, done], [null, done], [undefined, done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()(['a', done], [1, done], [null, done], [undefined, done]);
  // @ts-expect-error -- without case 4
  matcher.exhaustive<Value>()(['a', done], [1, done], [2n, done], [undefined, done]);
  // @ts-expect-error -- without case 5
  matcher.exhaustive<Value>()(['a', done], [1, done], [2n, done], [null, done]);
}

// A boolean.
{
  type Value = boolean;
  matcher.exhaustive<Value>()([true, done], [false, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([false, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([true, done]);
}

// A string enum.
{
  type Value = Colour;
  matcher.exhaustive<Value>()([Colour.Red, done], [Colour.Blue, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([Colour.Blue, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([Colour.Red, done]);
}

// A numeric enum.
{
  type Value = Level;
  matcher.exhaustive<Value>()([Level.Low, done], [Level.High, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([Level.High, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([Level.Low, done]);
}

// Enums as tags.
{
  type Value = { c: Colour.Red; l: Level } | { c: Colour.Blue };
  matcher.exhaustive<Value>()(
    [{ c: Colour.Blue }, done],
    [{ l: Level.Low }, done],
    [{ l: Level.High }, done],
  );
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ l: Level.Low }, done], [{ l: Level.High }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ c: Colour.Blue }, done], [{ l: Level.High }, done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([{ c: Colour.Blue }, done], [{ l: Level.Low }, done]);
}

// Classes.
{
  type Value = Cat | Dog | Date | Error;
  matcher.exhaustive<Value>()([Cat, done], [Dog, done], [Date, done], [Error, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([Dog, done], [Date, done], [Error, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([Cat, done], [Date, done], [Error, done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([Cat, done], [Dog, done], [Error, done]);
  // @ts-expect-error -- without case 4
  matcher.exhaustive<Value>()([Cat, done], [Dog, done], [Date, done]);
}

// A nullable field.
{
  type Value = { a: string | null };
  matcher.exhaustive<Value>()([{ a: null }, done], [{ a: String }, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ a: String }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ a: null }, done]);
}

// An optional field.
{
  type Value = { a?: string };
  matcher.exhaustive<Value>()([{ a: String }, done], [{ a: undefined }, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ a: undefined }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ a: String }, done]);
}

// An optional field, absent first.
{
  type Value = { a?: string };
  matcher.exhaustive<Value>()([{ a: undefined }, done], [{ a: _ }, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ a: _ }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ a: undefined }, done]);
}

// A tuple of unions.
{
  type Value = [boolean, 'a' | 'b'];
  matcher.exhaustive<Value>()([[true, 'a'], done], [[false, _], done], [[true, 'b'], done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([[false, _], done], [[true, 'b'], done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([[true, 'a'], done], [[true, 'b'], done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([[true, 'a'], done], [[false, _], done]);
}

// Readonly data.
{
  type Value = { readonly a: readonly [0 | 1] };
  matcher.exhaustive<Value>()([{ a: [0] }, done], [{ a: [1] }, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ a: [1] }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ a: [0] }, done]);
}

// `anyOf` and `not`.
{
  type Value = { t: 1 | 2 | 3 | 4 };
  matcher.exhaustive<Value>()(
    [{ t: anyOf(1, 2) }, done],
    [{ t: not(anyOf(1, 2, 3)) }, done],
    [bind('three', { t: 3 }), done],
  );
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ t: not(anyOf(1, 2, 3)) }, done], [bind('three', { t: 3 }), done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ t: anyOf(1, 2) }, done], [bind('three', { t: 3 }), done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([{ t: anyOf(1, 2) }, done], [{ t: not(anyOf(1, 2, 3)) }, done]);
}

// Arrays by length.
{
  type Value = readonly string[];
  matcher.exhaustive<Value>()([[], done], [[_], done], [[_, _, ..._], done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([[_], done], [[_, _, ..._], done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([[], done], [[_, _, ..._], done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([[], done], [[_], done]);
}

// Arrays by their last item.
{
  type Value = boolean[];
  matcher.exhaustive<Value>()([[], done], [[..._, true], done], [[..._, false], done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([[..._, true], done], [[..._, false], done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([[], done], [[..._, false], done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([[], done], [[..._, true], done]);
}

// Unions eight objects deep.
{
  type Value = Eight<1 | 2>;
  matcher.exhaustive<Value>()(
    [{ a: { a: { a: { a: { a: { a: { a: { a: 1 } } } } } } } }, done],
    [{ a: { a: { a: { a: { a: { a: { a: { a: 2 } } } } } } } }, done],
  );
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ a: { a: { a: { a: { a: { a: { a: { a: 2 } } } } } } } }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ a: { a: { a: { a: { a: { a: { a: { a: 1 } } } } } } } }, done]);
}

// A JSON value.
{
  type Value = Json;
  matcher.exhaustive<Value>()(
    [null, done],
    [anyOf(Boolean, Number, String), done],
    [every(_), done],
    [record(String, _), done],
  );
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()(
    [anyOf(Boolean, Number, String), done],
    [every(_), done],
    [record(String, _), done],
  );
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([null, done], [every(_), done], [record(String, _), done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()(
    [null, done],
    [anyOf(Boolean, Number, String), done],
    [record(String, _), done],
  );
  // @ts-expect-error -- without case 4
  matcher.exhaustive<Value>()(
    [null, done],
    [anyOf(Boolean, Number, String), done],
    [every(_), done],
  );
}

// Type guards.
{
  type Value = string | number | Cat;
  matcher.exhaustive<Value>()(
    [isString, done],
    [(value): value is number => typeof value === 'number', done],
    [isCat, done],
  );
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()(
    [(value): value is number => typeof value === 'number', done],
    [isCat, done],
  );
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([isString, done], [isCat, done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()(
    [isString, done],
    [(value): value is number => typeof value === 'number', done],
  );
}

// A field of type `any`.
{
  type Value = { t: 'a'; data: any } | { t: 'b' };
  matcher.exhaustive<Value>()([{ t: 'a' }, done], [{ t: 'b' }, done]);
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([{ t: 'b' }, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([{ t: 'a' }, done]);
}

// Six fields of ten values each.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
declare const code: { a: Digit; b: Digit; c: Digit; d: Digit; e: Digit; f: Digit };
const lucky = { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 } as const;
match.exhaustive(code)([lucky, done], [{ f: not(6) }, done], [{ f: 6 }, done]);
// @ts-expect-error -- only one code that ends in 6 is handled
match.exhaustive(code)([lucky, done], [{ f: not(6) }, done]);

// Literal cases on an `any` field do not make later ones unreachable.
declare const message: { data: any };
match.exhaustive(message)([{ data: 1 }, done], [{ data: { id: 'a' } }, done], [{ data: _ }, done]);

// A last `_` is allowed as a run-time fallback.
match.exhaustive(code.a > 1)([true, done], [false, done], [_, (value) => expectType<never>(value)]);

// Generic code.
type Result<T> = { ok: true; value: T } | { ok: false; error: Error };
export function generic<T>(result: Result<T>, anything: T, list: T[]) {
  match.exhaustive(result)(
    [{ ok: true }, ({ value }) => expectType<T>(value)],
    is({ ok: false }, ({ error }) => expectType<Error>(error)),
  );
  match.exhaustive(result)(
    [{ ok: true, value: bind('it') }, (_result, { it }) => expectType<T>(it)],
    [{ error: Error }, done],
  );
  match.exhaustive(anything)([_, (value) => expectType<T>(value)]);
  match.exhaustive(list)(
    [[], done],
    [[bind('head'), ..._], (_list, { head }) => expectType<T>(head)],
  );
  match(anything)([String, (text) => expectType<number>(text.length)], [_, done]);
  // @ts-expect-error -- without the failure
  match.exhaustive(result)([{ ok: true }, done]);
}

// A missing key is taken even where another member holds `undefined` there.
type Flagged = { t: 'a'; x: 1 | undefined } | { t: 'b'; x?: true };
matcher.exhaustive<Flagged>()([allOf({ t: 'b' }, { x: undefined }), done], [{ x: _ }, done]);
