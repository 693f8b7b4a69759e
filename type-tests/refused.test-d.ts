import {
  _,
  anyOf,
  bind,
  every,
  exact,
  integer,
  is,
  lazy,
  match,
  matcher,
  matchTag,
  not,
  optional,
  template,
  type,
  when,
} from 'casewise';
import { expectType } from 'tsd';

const done = () => 0;
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: string; label?: string };
declare const shape: Shape, text: string, count: number, bit: 0 | 1, list: (string | number)[];
declare const wide: string,
  branded: string & { brand: 1 },
  either: 0 | 1,
  check: (value: unknown) => boolean;
enum Level {
  Low,
  High,
}

// What covers nothing, bare, nested, and under `not`, `bind` and `optional`.
// @ts-expect-error -- a regex
match.exhaustive(text)([/.*/, done]);
// @ts-expect-error -- a regex, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(/.*/)) }, done]);
// @ts-expect-error -- a regex, negated
match.exhaustive(text)([not(/.*/), done]);
// @ts-expect-error -- a refinement
match.exhaustive(count)([integer, done]);
// @ts-expect-error -- a refinement, wrapped
match.exhaustive({ count })([{ count: bind('a', optional(integer)) }, done]);
// @ts-expect-error -- a refinement, negated
match.exhaustive(count)([not(integer), done]);
// @ts-expect-error -- when
match.exhaustive(text)([when(String, () => true), done]);
// @ts-expect-error -- when, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(when(String, () => true))) }, done]);
// @ts-expect-error -- when, negated
match.exhaustive(text)([not(when(String, () => true)), done]);
// @ts-expect-error -- exact
match.exhaustive(text)([exact(String), done]);
// @ts-expect-error -- exact, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(exact(String))) }, done]);
// @ts-expect-error -- exact, negated
match.exhaustive(text)([not(exact(String)), done]);
// @ts-expect-error -- a template
match.exhaustive(text)([template('{a}'), done]);
// @ts-expect-error -- a template, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(template('{a}'))) }, done]);
// @ts-expect-error -- a template, negated
match.exhaustive(text)([not(template('{a}')), done]);
// @ts-expect-error -- lazy
match.exhaustive(text)([lazy<string>(() => String), done]);
// @ts-expect-error -- lazy, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(lazy<string>(() => String))) }, done]);
// @ts-expect-error -- lazy, negated
match.exhaustive(text)([not(lazy<string>(() => String)), done]);
// @ts-expect-error -- a plain predicate
match.exhaustive(text)([check, done]);
// @ts-expect-error -- a plain predicate, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(check)) }, done]);
// @ts-expect-error -- a plain predicate, negated
match.exhaustive(text)([not(check), done]);
// @ts-expect-error -- a wide variable
match.exhaustive(text)([wide, done]);
// @ts-expect-error -- a wide variable, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(wide)) }, done]);
// @ts-expect-error -- a wide variable, negated
match.exhaustive(text)([not(wide), done]);
// @ts-expect-error -- a branded variable
match.exhaustive(text)([branded, done]);
// @ts-expect-error -- a branded variable, wrapped
match.exhaustive({ text })([{ text: bind('a', optional(branded)) }, done]);
// @ts-expect-error -- a branded variable, negated
match.exhaustive(text)([not(branded), done]);
// @ts-expect-error -- a condition
match.exhaustive(text)(is(String, () => true, done));
// @ts-expect-error -- a variable of a union type
match.exhaustive(bit)([either, done]);
// @ts-expect-error -- a number need not be in the enum
match.exhaustive(count)([Level.Low, done], [Level.High, done]);
// @ts-expect-error -- the same as a tag
match.exhaustive({ count })([{ count: Level.Low }, done]);
// @ts-expect-error -- a mixed array matches neither
match.exhaustive(list)([every(String), done], [every(Number), done]);
// @ts-expect-error -- two spreads
match.exhaustive(list)([[], done], [[..._, _, ..._], done]);
// @ts-expect-error -- a rest that asks something
match.exhaustive({ count })([{ ...type(Number) }, done]);
// @ts-expect-error -- an array is an `object` too
match.exhaustive({} as object)([Object, done]);
// @ts-expect-error -- not every error is a TypeError
match.exhaustive(new Error())([TypeError, done]);
// @ts-expect-error -- a key of a record may be missing
match.exhaustive({} as Record<string, number>)([{ a: Number }, done]);
// @ts-expect-error -- the same as a tag
match.exhaustive({} as Record<string, 'x'>)([{ a: 'x' }, done]);
// @ts-expect-error -- a literal does not use up `any`
match.exhaustive({} as { tag: any })([{ tag: 'a' }, done]);
// @ts-expect-error -- the key may be missing
match.exhaustive(shape)([{ kind: 'circle' }, done], [{ label: _ }, done]);
// @ts-expect-error -- an array of cases may be empty
match.exhaustive(text)(...[is(String, done)].slice());
// @ts-expect-error -- a matcher is held to the same
matcher.exhaustive<Shape>()([{ kind: 'circle' }, done]);

// Wrong cases, each with a fallback that would otherwise make the match complete.
match.exhaustive(shape)([{ kind: 'circle' }, done], [_, done]);
// @ts-expect-error -- a misspelt tag
match.exhaustive(shape)([{ kind: 'circel' }, done], [_, done]);
// @ts-expect-error -- a misspelt tag among others
match.exhaustive(shape)([{ kind: anyOf('circle', 'sqare') }, done], [_, done]);
// @ts-expect-error -- a misspelt key under not
match.exhaustive(shape)([not({ knd: 'circle' }), done], [_, done]);
// @ts-expect-error -- a misspelt key
match.exhaustive(shape)([{ radios: Number }, done], [_, done]);
// @ts-expect-error -- a misspelt key that may be missing
match.exhaustive(shape)([{ kind: 'square', lable: optional(String) }, done], [_, done]);
// @ts-expect-error -- shadowed
match.exhaustive(shape)([{ kind: 'circle' }, done], is({ kind: 'circle', radius: 1 }, done), [
  _,
  done,
]);
// @ts-expect-error -- shadowed further in
match.exhaustive({ a: { bit } })([{ a: { bit: 0 } }, done], [{ a: { bit: 0 } }, done], [_, done]);
// @ts-expect-error -- after the fallback
match.exhaustive(bit)([_, done], [0, done]);
// @ts-expect-error -- a number can reach the predicate
match(list[0] ?? 0)([(value: string) => value.length > 0, done]);
// @ts-expect-error -- the same further in
match({ list })([{ list: every(when((value: string) => value.length > 0)) }, done]);
match(list[0] ?? 0)([Number, done], [(value: string) => value.length > 0, done]);

// `matchTag`.
const size = matchTag(
  shape,
  'kind',
)({ circle: (value) => value.radius, square: (value) => value.side });
expectType<number | string>(size);
matchTag(shape, 'kind')({ square: done }, (value) =>
  expectType<{ kind: 'circle'; radius: number }>(value),
);
matchTag({} as { t: 1 | 2; n: string }, 't')({ 1: (value) => expectType<1>(value.t) }, (value) =>
  expectType<2>(value.t),
);
matchTag(
  {} as { t: Level },
  't',
)({ [Level.Low]: done, [Level.High]: (value) => expectType<Level.High>(value.t) });
matchTag({ text }, 'text')({ a: done }, done);
// @ts-expect-error -- a tag is missing
matchTag(shape, 'kind')({ circle: done });
// @ts-expect-error -- no such tag
matchTag(shape, 'kind')({ circel: done }, done);
// @ts-expect-error -- no such key
matchTag(shape, 'type');
// @ts-expect-error -- a wide tag needs a fallback
matchTag({ text }, 'text')({ a: done });
// @ts-expect-error -- so does one that may be missing
matchTag({} as { t?: 'a' }, 't')({ a: done });
// @ts-expect-error -- and so does null
matchTag(shape as Shape | null, 'kind')({ circle: done, square: done });
