import {
  _,
  allOf,
  anyOf,
  bind,
  endsWith,
  every,
  includes,
  is,
  isString,
  match,
  matcher,
  not,
  optional,
  otherwise,
  some,
  startsWith,
  when,
  type Built,
  type Pattern,
} from 'casewise';
import { expectAssignable, expectType } from 'tsd';

const done = () => 0;
type Job = { status: 'queued' } | { status: 'done'; id: number };
declare const job: Job, input: unknown, text: string;

// `otherwise` takes what is left, and makes the other cases strict.
match(job)(
  [{ status: 'queued' }, done],
  otherwise((left) => expectType<{ status: 'done'; id: number }>(left)),
);
match(job)(
  [_, done],
  otherwise((left) => expectType<never>(left)),
);
match.exhaustive(job)([{ status: 'queued' }, done], otherwise(done));
// @ts-expect-error -- a misspelt tag
match(job)([{ status: 'doen' }, done], otherwise(done));
// @ts-expect-error -- a misspelt key
matcher<Job>()(is({ staus: 'done' }, done), otherwise(done));
// @ts-expect-error -- shadowed
match(job)([{ status: 'done' }, done], [{ id: 1 }, done], otherwise(done));
// @ts-expect-error -- it is not last
match(job)(otherwise(done), [{ status: 'done' }, done]);

// A pattern that a generic call makes in place covers what it covers.
const oneOf =
  <const Item>(...items: Item[]) =>
  (value: unknown): value is Item =>
    items.includes(value as Item);
const sameAs =
  <Item>(item: Item) =>
  (value: Item) =>
    value === item;
declare const light: 'red' | 'amber' | 'green';
match.exhaustive(light)(
  [oneOf('red', 'amber'), (seen) => seen.length],
  [_, (left) => expectType<'green'>(left)],
);
match.exhaustive(light)(
  is(oneOf('red', 'amber'), (seen) => expectType<'red' | 'amber'>(seen)),
  ['green', done],
);
match(text.length)([sameAs(2), (count) => expectType<number>(count)]);
// @ts-expect-error -- green is missing
match.exhaustive(light)([oneOf('red', 'amber'), (seen) => seen]);
// @ts-expect-error -- the same further in
match.exhaustive({ light })([{ light: oneOf('red', 'amber') }, (seen) => seen]);

// Classes and errors.
class HttpError extends Error {
  status = 500;
}
class Gone extends HttpError {}
class Named {
  name = '';
}
declare const http: HttpError, error: Error, named: Named | number, mixed: Named | Error;
match(http)(
  [Gone, done],
  is(Gone, (again) => again.status),
  [_, (other) => expectType<HttpError>(other)],
);
match(error)(
  [allOf(HttpError, { status: 404 }), done],
  [{ code: 'ENOENT' }, ({ code }) => expectType<'ENOENT'>(code)],
  otherwise(done),
);
match.exhaustive(named)([Named, done], [Number, done]);
// @ts-expect-error -- an error has a name, but is no `Named`
match.exhaustive(mixed)([Named, done]);

// A predicate inside a helper gets the type of its place.
declare const post: { tags: string[]; likes: number; note?: string };
match(post)(
  [
    {
      likes: anyOf(
        0,
        when((likes) => likes > 9),
        (likes) => likes < 0,
      ),
    },
    done,
  ],
  [{ likes: not((likes) => likes > 9), note: optional((note) => note.length > 0) }, done],
  [
    {
      tags: allOf(
        every((tag) => tag.length > 0),
        some(bind('tag', (tag) => tag.endsWith('!'))),
      ),
    },
    done,
  ],
);
export const filled = {
  note: (note) => !!note?.length,
  tags: (tags) => tags.length > 0,
} satisfies Pattern<typeof post>;
if (every<string>(isString)(input)) expectType<string[]>(input);

// An affix narrows and covers literals and templates, and says little about `string`.
declare const name: 'user.add' | 'user.drop' | 'ping' | `job.${number}`;
match.exhaustive(name)(
  [startsWith('user.'), (found) => expectType<'user.add' | 'user.drop'>(found)],
  [endsWith('ing'), (found) => expectType<'ping' | `job.${number}`>(found)],
  [includes('b.'), (found) => expectType<`job.${number}`>(found)],
);
match(input)([startsWith('a'), (found) => expectType<string>(found)]);
match(text)(
  [startsWith('a'), (found) => expectType<`a${string}`>(found)],
  [_, (left) => expectType<string>(left)],
);
expectAssignable<Built<{ type: string }>>(startsWith('a'));
// @ts-expect-error -- a text that is not known covers nothing
match.exhaustive(name)([startsWith(text), done]);
// @ts-expect-error -- no name starts so
match(name)([startsWith('usr.'), done], otherwise(done));

// A condition that is a type guard narrows, and covers nothing.
declare const either: string | number;
match(either)(
  is(_, isString, (found) => expectType<string>(found)),
  [_, (left) => expectType<string | number>(left)],
);

// Cases on independent flags, deep patterns and wide ones.
declare const flags: Record<`${'a' | 'b'}${1 | 2 | 3 | 4 | 5}`, boolean>;
match.exhaustive(flags)(
  [{ a1: true, b1: true }, done],
  [{ a2: true, b2: true }, done],
  [{ a3: true, b3: true }, done],
  [{ a4: true, b4: true }, done],
  [{ a5: true, b5: true }, done],
  [{ a5: false }, done],
  [{ b5: false }, done],
);
// @ts-expect-error -- the proof needs every piece, and one is missing
match.exhaustive(flags)(
  [{ a1: true, b1: true }, done],
  [{ a2: true, b2: true }, done],
  [{ a3: true, b3: true }, done],
  [{ a4: true, b4: true }, done],
  [{ a5: true, b5: true }, done],
  [{ a5: false }, done],
);
type Four<Inner> = [{ a: [{ b: Inner }] }];
declare const deep: Four<Four<Four<Four<number | null>>>>;
// prettier-ignore
match.exhaustive(deep)(
  [[{ a: [{ b: [{ a: [{ b: [{ a: [{ b: [{ a: [{ b: null }] }] }] }] }] }] }] }], done],
  [[{ a: [{ b: [{ a: [{ b: [{ a: [{ b: [{ a: [{ b: bind('n') }] }] }] }] }] }] }] }], (_deep, { n }) => expectType<number>(n)],
);
