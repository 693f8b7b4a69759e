// A handler's value is as usable as after the same test in an `if`.
import {
  _,
  assert,
  bind,
  integer,
  is,
  isNil,
  match,
  matches,
  matchTag,
  not,
  otherwise,
  parse,
  rest,
  type,
} from 'casewise';
import { expectAssignable, expectType } from 'tsd';

type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
const done = () => 0;

export function unconstrained<T>(
  value: T | null | undefined,
  either: T | string,
  box: { item?: T | null; id: string },
) {
  match(value)([isNil, done], [_, (there) => expectAssignable<NonNullable<T>>(there)]);
  match(value)(
    [null, done],
    otherwise((left) => expectAssignable<T | undefined>(left)),
  );
  match(either)(
    [String, (text) => text.length],
    is(_, (other) => expectAssignable<T>(other)),
  );
  match(box)([{ item: isNil }, ({ id }) => id], [_, ({ item }) => expectAssignable<T>(item)]);
  match(box)([{ item: bind('it', not(isNil)) }, (_box, { it }) => expectAssignable<T>(it)]);
  match([value, either])([[isNil, _], done], [_, ([first]) => expectAssignable<T>(first)]);
  // @ts-expect-error -- a `T` may be anything
  match.exhaustive(either)([String, done]);

  if (matches(not(isNil), value)) expectAssignable<T>(value);
  if (type({ size: Number })(either)) expectType<number>(either.size);
  if (!integer(either)) expectType<T | string>(either);
  expectType<string>(parse({ name: String }, value).name);
  assert(String, either);
  expectType<number>(either.length);
}

export function constrained<T extends Shape, Side extends 'left' | 'right'>(
  shape: T,
  side: Side | null,
) {
  match.exhaustive(shape)(
    [{ kind: 'circle' }, (circle) => circle.radius],
    [{ kind: 'square' }, (square) => square.side],
  );
  match(shape)(
    [{ kind: 'circle' }, (circle) => expectAssignable<T>(circle)],
    otherwise((square) => square.side),
  );
  match(shape)([
    { kind: 'circle', radius: bind('radius') },
    (_circle, { radius }) => radius.toFixed(),
  ]);
  match({ shape })([{ shape: { kind: 'square' } }, (held) => held.shape.side]);
  match.exhaustive(side)(['left', done], ['right', done], [null, done]);
  expectType<number>(
    matchTag(shape, 'kind')({ circle: (circle) => circle.radius, square: (square) => square.side }),
  );
  matchTag(shape, 'kind')({ circle: done }, (square) => square.side);
  // @ts-expect-error -- the square is missing
  match.exhaustive(shape)([{ kind: 'circle' }, done]);
  // @ts-expect-error -- `null` is missing
  match.exhaustive(side)(['left', done], ['right', done]);
  // @ts-expect-error -- the square is missing
  matchTag(shape, 'kind')({ circle: done });
}

export class Lamp {
  on = false;
  label() {
    return match(this)([{ on: true }, (lamp) => lamp.on], [_, () => false]);
  }
}

// Arrays keep their methods.
declare const post: { tags: ('a' | 'b')[] }, cells: (string | number)[];
match(post)(
  [{ tags: [] }, ({ tags }) => tags.push('a')],
  [{ tags: ['a'] }, done],
  [_, ({ tags }) => tags.includes('a') && tags.map((tag) => tag.length)],
);
match.exhaustive(post.tags)([['a'], done], [[], done], [['b'], done], [[_, _, ..._], done]);
match(cells)([[...rest(String), Number], (row) => expectType<[...string[], number]>(row)]);

// What could be written to still can, and what could not still cannot.
declare const counts: Record<string, unknown>, frozen: Readonly<Record<string, unknown>>;
match(counts)([{ hits: Number }, (found) => found.hits++]);
if (matches({ hits: Number }, counts)) counts.hits = 0;
// @ts-expect-error -- read-only
match(frozen)([{ hits: Number }, (found) => found.hits++]);

// `NoInfer` hides no union, and `void` is `undefined`.
declare const hidden: { data: NoInfer<Shape> | undefined }, optional: string | void;
match.exhaustive(hidden)(
  [{ data: { kind: 'circle' } }, ({ data }) => data.radius],
  [{ data: { kind: 'square' } }, ({ data }) => data.side],
  [{ data: undefined }, done],
);
match.exhaustive(optional)([isNil, done], [String, done]);
