import {
  _,
  allOf,
  anyOf,
  every,
  exact,
  instanceOf,
  is,
  lazy,
  literal,
  mapOf,
  match,
  matcher,
  matchTag,
  minLength,
  not,
  nullable,
  nullish,
  optional,
  record,
  setOf,
  some,
  type,
  when,
  type Case,
  type Infer,
  type Narrow,
  type Pattern,
} from 'casewise';
import { expectAssignable, expectType } from 'tsd';

interface Circle {
  kind: 'circle';
  radius: number;
}
interface Square {
  kind: 'square';
  side: number;
  label?: string;
}
type Shape = Circle | Square;
declare const shape: Shape, input: unknown, loose: any, count: number;

// Both case forms narrow, by their pattern and by the cases before them.
const result = match(shape)(
  [{ kind: 'circle' }, (value) => (expectType<Circle>(value), value.radius)],
  is({ label: String }, (value) => (expectType<string>(value.label), value.label)),
  is(_, (value) => (expectType<undefined>(value.label), null)),
);
expectType<number | string | null>(result);
expectType<(value: Shape) => Promise<number> | boolean>(
  matcher<Shape>()(
    [{ kind: 'circle' }, async (value) => value.radius],
    [_, (value) => value.side > 1],
  ),
);

// A condition sees the same, and leaves its values for later cases.
match(shape)(
  is(
    { kind: 'circle' },
    (value) => value.radius > 1,
    (value) => expectType<Circle>(value),
  ),
  [_, (value) => expectType<Shape>(value)],
);

// What is left is known at any depth.
declare const account: { user: { id: number; email: string | null } };
match(account)(
  [{ user: { email: null } }, ({ user }) => expectType<null>(user.email)],
  [_, ({ user }) => expectType<{ id: number; email: string }>(user)],
);

// The result takes its context from the caller.
export const next = (): { status: 'idle' | 'busy' } =>
  match(count)(
    [0, () => ({ status: 'idle' })],
    is(_, () => ({ status: 'busy' })),
  );

export const byTag = (): { status: 'idle' | 'busy' } =>
  matchTag(
    shape,
    'kind',
  )({ circle: () => ({ status: 'idle' }), square: () => ({ status: 'busy' }) });
export const orElse = (): { status: 'idle' | 'busy' } =>
  matchTag(shape, 'kind')({ circle: () => ({ status: 'idle' }) }, () => null) ?? { status: 'busy' };

// Against `unknown` and `any`, a value has its pattern's type.
match(input)(
  [
    { id: Number, tags: every(String), owner: nullable({ born: Date }) },
    (value) => expectType<{ id: number; tags: string[]; owner: { born: Date } | null }>(value),
  ],
  [[1, ...type(String), Boolean], (value) => expectType<[1, ...string[], boolean]>(value)],
  [[...type(String), 0, ...type(Boolean)], (value) => expectType<(string | 0 | boolean)[]>(value)],
  [/a/, (value) => expectType<string>(value)],
  [new Date(), (value) => expectType<Date>(value)],
  [Array.isArray, (value) => expectType<unknown[]>(value)],
  [Array, (value) => expectType<unknown[]>(value)],
  [Map, (value) => expectType<Map<unknown, unknown>>(value)],
  [instanceOf(Set), (value) => expectType<Set<unknown>>(value)],
  [Function, (value) => expectType<unknown>(value())],
  [Object, (value) => expectType<Record<string, unknown>>(value)],
  [record(String, Number), (value) => expectType<Record<string, number>>(value)],
  [mapOf(String, setOf(BigInt)), (value) => expectType<Map<string, Set<bigint>>>(value)],
  [some(1), (value) => expectType<unknown[]>(value)],
  [allOf(String, minLength(1)), (value) => expectType<string>(value)],
  [exact({ a: literal('x') }), (value) => expectType<{ a: 'x' }>(value)],
  [not(null), (value) => expectType<{} | undefined>(value)],
);
match(loose)(
  [{ a: Number }, (value) => expectType<{ a: number }>(value)],
  [_, (value) => expectType<unknown>(value)],
);
matcher<any>()([_, (value) => expectType<unknown>(value)]);

// An array literal is a tuple.
match([shape, count])([[{ kind: 'square' }, 0], (pair) => expectType<[Square, 0]>(pair)]);

// Predicates get the type of what reaches them.
declare const maybe: string | null;
match(maybe)(
  [null, () => 0],
  [(text) => text.length > 1, (text) => expectType<string>(text)],
  [when((text) => text.length > 0), () => 0],
);
match(shape)(
  [{ kind: 'circle', radius: (radius) => radius > 1 }, (value) => expectType<Circle>(value)],
  is({ side: when((side) => side > 1) }, (value) => expectType<Square>(value)),
);
match(input)([
  when({ n: Number }, (value) => value.n > 1),
  (value) => expectType<{ n: number }>(value),
]);
match(input)([
  when(String, (text): text is 'a' => text === 'a'),
  (value) => expectType<'a'>(value),
]);

// Classes, and keys that no member declares.
class Timeout extends Error {
  private readonly ms = 1;
  code: 'a' | 'b' = 'a';
}
declare const failure: Error | string, timeout: Timeout;
match(failure)(
  [Timeout, (value) => expectType<Timeout>(value)],
  [TypeError, (value) => expectType<TypeError>(value)],
  [{ code: 'ENOENT' }, (value) => expectType<'ENOENT'>(value.code)],
  [_, (value) => expectType<Error | string>(value)],
);
match(timeout)([
  { code: 'a' },
  (value) => (expectAssignable<Timeout>(value), expectType<'a'>(value.code)),
]);

match(count as unknown as (() => 1) | Date)([Function, (value) => expectType<() => 1>(value)]);

// Containers narrow their contents.
declare const table: Map<string, number | null>, list: readonly (string | number)[];
match(table)([mapOf(_, Number), (value) => expectType<Map<string, number>>(value)]);
match(list)([every(String), (value) => expectType<readonly string[]>(value)]);

// Plain `match` takes impossible and unreachable cases.
match(shape)(
  [{ kind: 'star' }, (value) => expectType<never>(value)],
  [_, () => 1],
  [{ kind: 'circle' }, () => 2],
);

// Lists of cases.
const cases = [is(String, (text) => text.length), is({ n: Number }, ({ n }) => n > 1)];
const spread = match(input)([null, () => null], ...cases);
expectType<number | boolean | null>(spread);
const typed: Case<Shape, number>[] = [
  is({ kind: 'circle' }, (value) => value.radius),
  [_, () => 0],
];
expectType<number>(match(shape)(...typed));

// `Infer`, `Narrow` and `Pattern`.
export const user = {
  name: String,
  age: optional(Number),
  nick: nullish(String),
  role: anyOf('a', 'b'),
};
expectAssignable<Infer<typeof user>>({ name: '', role: 'a' });
declare const inferred: Infer<typeof user>, narrowed: Narrow<Shape, { kind: 'square' }>;
expectType<string | null | undefined>(inferred.nick);
expectType<Square>(narrowed);
interface Tree {
  children: Tree[];
}
const tree = lazy<Tree>(() => ({ children: every(tree) }));
match(input)([tree, (value) => expectType<Tree>(value)]);
export const round = { kind: 'circle', radius: Number } as const satisfies Pattern<Shape>;
// @ts-expect-error -- no such tag
export const star: Pattern<Shape> = { kind: 'star' };
// @ts-expect-error -- not a string
export const wrong: Pattern<Shape> = { radius: String };
declare const opaque: Pattern<Tree>;
match(input as Tree)([opaque, (value) => expectType<Tree>(value)]);

// An item that may be absent can also be spread.
declare const padded: [...'b'[], 'b' | undefined];
match(padded)([[...type(undefined)], (value) => expectType<[undefined]>(value)]);
