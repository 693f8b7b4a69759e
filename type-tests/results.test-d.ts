import { _, is, match, matcher, matchTag, otherwise } from 'casewise';
import { expectType } from 'tsd';

type Job = { kind: 'run'; id: number } | { kind: 'skip' };
type Out = { state: 'done'; id: number } | { state: 'skipped' };
interface Box<Item> {
  item?: Item;
  or(fallback: Item): Item;
}
declare const on: boolean,
  job: Job,
  names: string[],
  full: Box<number>,
  empty: <Item = never>() => Box<Item>;

// An empty result gives way to a full one.
expectType<string[]>(match(on)([true, () => names], [_, () => []]));
expectType<{ names: string[] }>(
  match(on)(
    [true, () => ({ names })],
    otherwise(() => ({ names: [] })),
  ),
);
expectType<Promise<string[]>>(match(on)([true, async () => names], [_, async () => []]));
expectType<Box<number>>(match(on)([true, () => full], [_, () => empty()]));
expectType<string[]>(matchTag(job, 'kind')({ run: () => names }, () => []));
export const generic = <Item>(items: Item[], item: Item) =>
  match(on)([true, () => items], [_, () => []]).includes(item);

// One with more keys does not.
expectType<{ a: number } | { a: number; b: number }>(
  match(on)([true, () => ({ a: 1 })], [_, () => ({ a: 1, b: 2 })]),
);
const nested = match(on)([true, () => ({ in: [{ a: 1 }] })], [_, () => ({ in: [{ a: 1, b: 2 }] })]);
expectType<{ in: { a: number }[] } | { in: { a: number; b: number }[] }>(nested);

// An annotation reaches async handlers.
export const objects = (): Promise<Out> =>
  match(job)(
    [{ kind: 'run' }, async ({ id }) => ({ state: 'done', id })],
    otherwise(async () => ({ state: 'skipped' })),
  );
export const literals = (): Promise<'a' | 'b'> =>
  match(on)(
    [true, async () => 'a'],
    is(false, async (_off) => 'b'),
  );
export const byTag = (): Promise<'a' | 'b'> =>
  matchTag(job, 'kind')({ run: async (_run) => 'a', skip: async () => 'b' });
export const objectsByTag = (): Promise<Out> =>
  matchTag(job, 'kind')({ run: async ({ id }) => ({ state: 'done', id }) }, async () => ({
    state: 'skipped',
  }));

// A result can be named.
expectType<Out>(
  match.returns<Out>()(job)(
    [{ kind: 'run' }, ({ id }) => ({ state: 'done', id })],
    otherwise(() => ({ state: 'skipped' })),
  ),
);
expectType<Promise<Out>>(
  match.returns<Promise<Out>>()(job)(is(_, async () => ({ state: 'skipped' }))),
);
expectType<(value: Job) => Out>(matcher.exhaustive<Job, Out>()([_, () => ({ state: 'skipped' })]));
expectType<(value: unknown) => Out>(matcher<any, Out>()([_, () => ({ state: 'skipped' })]));
match.returns<Out>().exhaustive(job)(
  [{ kind: 'run' }, ({ id }) => ({ state: 'done', id })],
  // @ts-expect-error -- the error is on the handler
  [{ kind: 'skip' }, () => ({ state: 'skiped' })],
);
// @ts-expect-error -- it is still exhaustive
match.returns<number>().exhaustive(job)([{ kind: 'run' }, () => 1]);
