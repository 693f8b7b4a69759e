import {
  _,
  allOf,
  anyOf,
  bind,
  every,
  is,
  isNil,
  match,
  matcher,
  not,
  nullish,
  otherwise,
  select,
} from 'casewise';
import { expectType } from 'tsd';

const done = () => 0;
declare const reply: {
    data: { user: { name: string } | null; n?: number };
    list: { left: number }[];
  },
  input: unknown;

match(reply)(
  [
    { data: { user: select(not(isNil)) } },
    (user, captures) => (expectType<{ name: string }>(user), expectType<{}>(captures)),
  ],
  [
    { data: { n: select(Number) }, list: bind('list') },
    (n, { list }) => (expectType<number>(n), expectType<{ left: number }[]>(list)),
  ],
  [{ list: [_, _, ...select()] }, (others) => expectType<{ left: number }[]>(others)],
  [{ list: every({ left: select() }) }, (lefts) => expectType<number[]>(lefts)],
);
match(reply)(
  is(
    { data: { user: nullish({ name: select() }) } },
    (name) => !!name?.length,
    (name) => expectType<string | undefined>(name),
  ),
  [
    anyOf({ data: { n: select(Number) } }, { data: { user: { name: select() } } }),
    (either) => expectType<string | number>(either),
  ],
  otherwise(done),
);
match(input)([{ id: select(String) }, (id) => expectType<string>(id)]);
matcher.exhaustive<[boolean]>()([[select(true)], (on) => expectType<true>(on)], [[false], done]);

// In what a plain generic function builds.
type Option<Value> = { tag: 'Some'; value: Value } | { tag: 'None' };
declare const some: <const P>(value: P) => { readonly tag: 'Some'; readonly value: P };
export const flat = <T>(option: Option<Option<T>>) =>
  match.exhaustive(option)(
    [some(some(select())), (value) => expectType<T>(value)],
    is(some(select()), (none) => expectType<{ tag: 'None' }>(none)),
    [{ tag: 'None' }, done],
  );

// @ts-expect-error -- two keys
match(reply)([{ data: select(), list: select() }, done]);
// @ts-expect-error -- one inside another
match(reply)([{ data: select({ n: select() }) }, done]);
// @ts-expect-error -- two items
match(reply)([{ list: [select(), select()] }, done]);
// @ts-expect-error -- an item and a spread
match(reply)(is({ list: [select(), ...select()] }, done));
// @ts-expect-error -- two parts
match(reply)([allOf({ data: select() }, { list: select() }), done]);
