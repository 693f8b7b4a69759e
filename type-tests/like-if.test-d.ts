// What an `if` or a `switch` accepts, a match accepts, and narrows as they do.
import {
  _,
  anyOf,
  bind,
  endsWith,
  every,
  exact,
  is,
  isNil,
  isNull,
  literal,
  mapOf,
  match,
  not,
  optional,
  otherwise,
  record,
  select,
  some,
  when,
} from 'casewise';
import { expectAssignable, expectType } from 'tsd';

const done = () => 0;
declare const assertNever: (value: never) => never;
declare const row: { id: number; owner: { name: string }; kind: 'a' | 'b' },
  text: string,
  count: number;

// Defensive cases.
match(row)(
  [{ owner: null }, ({ id }) => id],
  is({ owner: isNil, kind: 'a' }, ({ kind }) => expectType<'a'>(kind)),
  [undefined, done],
  otherwise(done),
);
match.exhaustive(text)([String, done], [isNull, done]);
// @ts-expect-error -- shadowed
match(text)([isNil, done], [undefined, done], otherwise(done));
// @ts-expect-error -- shadowed by a wider case
match(row)([{ kind: 'a' }, done], [{ kind: 'a', owner: null }, done], otherwise(done));
// @ts-expect-error -- a misspelt key
match(row)([{ ownr: undefined }, done], otherwise(done));
// @ts-expect-error -- it covers nothing
match.exhaustive(row)([{ owner: null }, done], [{ kind: 'a' }, done]);

// Variables, `not`, conditions and unrelated classes.
declare const overlapping: 'b' | 'c', apart: 'x' | 'y';
match(row)(
  [{ kind: overlapping }, ({ kind }) => expectType<'b'>(kind)],
  [{ kind: anyOf(overlapping, 'a'), id: 1 }, done],
  [{ kind: not(overlapping), id: 2 }, done],
  [{ owner: Date }, ({ owner }) => owner.getTime()],
  [{ kind: not('z') }, done],
  otherwise(done),
);
match(true)([count > 9, done], [text === '', done], otherwise(done));
// @ts-expect-error -- `===` would not compile either
match(row)([{ kind: apart }, done], otherwise(done));

// A variable of a generic type covers nothing.
export function variables<T extends 'a' | 'b', Shape extends { kind: 'a' } | { kind: 'b' }>(
  tab: T,
  held: { tab: T },
  shape: Shape,
  kind: Shape['kind'],
) {
  match.exhaustive(tab)([held.tab, done], ['a', done], ['b', done]);
  match(held)(
    [{ tab }, (same) => same.tab.length],
    otherwise((other) => expectAssignable<T>(other.tab)),
  );
  // @ts-expect-error -- alone
  match.exhaustive(tab)([held.tab, done]);
  // @ts-expect-error -- in a helper
  match.exhaustive(tab)([literal(held.tab), done], [not(held.tab), done]);
  // @ts-expect-error -- under a key
  match.exhaustive(held)([{ tab }, done]);
  // @ts-expect-error -- as a tag
  match.exhaustive(shape)([{ kind }, done]);
}

// A `T` beside an array, a promise or a function of it.
export const all = <T>(given: T | T[]): T[] =>
  match(given)(
    [Array, (items) => items],
    otherwise((item) => [item]),
  );
export const later = <T>(given: T | Promise<T>): Promise<T> =>
  match(given)(
    [Promise, (it) => it],
    otherwise((it) => Promise.resolve(it)),
  );
export const next = <T>(last: T, given: T | ((last: T) => T)): T =>
  match(given)(
    [Function, (update) => update(last)],
    otherwise((it) => it),
  );

// `unknown` and `any`.
declare const input: unknown, loose: any;
match(input)(
  [null, done],
  [{ a: Number }, (found) => expectType<{ a: number }>(found)],
  [undefined, done],
  otherwise((thing) => expectType<{}>(thing)),
);
match(loose)(
  [null, done],
  otherwise((thing) => expectType<any>(thing)),
);

// Brands and affixes.
type Unit<Name> = Name & { brand: 'unit' };
declare const kg: Unit<'kg'>, one: Unit<1>, unit: Unit<'kg'> | Unit<1>;
match.exhaustive(unit)([kg, done], [one, done]);
// @ts-expect-error -- one is missing
match.exhaustive(unit)([kg, done]);
// @ts-expect-error -- an affix covers nothing of `string`
match.exhaustive(text)([endsWith('.ts'), (name) => expectType<`${string}.ts`>(name)]);

// Captures under `optional`, and arrays that match only when empty.
declare const note: { body?: { words: number } } | { rule: true };
match(note)([
  { body: optional({ words: bind('n') }) },
  (_note, { n }) => expectType<number | undefined>(n),
]);
type Found = { in: { hits: { age: number }[] } } | { in: { hits: { post: string }[] } };
declare const found: Found;
match(found)([
  { in: { hits: every({ post: _ }) } },
  (it) => (
    expectAssignable<Found>(it),
    it.in.hits.filter((hit) => hit.post).includes({ post: '' })
  ),
]);
match(found)([
  { in: { hits: select(every({ post: _ })) } },
  (hits) => hits.map((hit) => hit.post.length),
]);

// Predicates under any helpers.
declare const stock: {
  lines: { left: number }[];
  byName: Map<string, number>;
  shelves: Record<string, { n: number }>;
};
match(stock)(
  [
    {
      lines: some({
        left: anyOf(
          0,
          not((n) => n < 1),
        ),
      }),
    },
    done,
  ],
  [{ lines: select(every(bind('line', { left: when((n) => n > 1) }))) }, done],
  [
    {
      byName: mapOf(
        (name) => name.length > 0,
        not((n) => n > 1),
      ),
    },
    done,
  ],
  [{ shelves: record(String, { n: (n) => n > 1 }) }, done],
  [exact({ lines: [{ left: (n) => n > 1 }] }), done],
);

// A bare `_` after full coverage gets `never`; any other case is narrowed from the whole input.
match(row.kind)(
  ['a', done],
  ['b', done],
  [_, assertNever],
  is(_, (left) => assertNever(left)),
  ['a', (again) => expectType<'a'>(again)],
);
