/** Programs as ts-pattern's users write them. Each exports a function that shows what it does. */
export const PROGRAMS = {
  reducer: `
import { match, P } from 'ts-pattern';

type State = { status: 'idle' } | { status: 'loading'; since: number } | { status: 'ready'; data: string };
type Event = { type: 'fetch' } | { type: 'done'; data: string } | { type: 'cancel' };

const reduce = (state: State, event: Event) =>
  match<[State, Event], State>([state, event])
    // Only a request that is under way can finish.
    .with([{ status: 'loading' }, { type: 'done', data: P.select() }], (data) => ({ status: 'ready', data }))
    .with([{ status: P.not('loading') }, { type: 'fetch' }], () => ({ status: 'loading', since: 1 })) // starts it
    .with(
      [{ status: 'loading', since: P.when((since) => since > 0) }, { type: 'cancel' }],
      () => ({ status: 'idle' }),
    )
    .otherwise(() => state);

const label = (state: State) =>
  match(state)
    .returnType<'busy' | 'free'>()
    .with({ status: 'loading' }, () => 'busy')
    .with({ status: 'idle' }, { status: 'ready' }, () => 'free')
    .exhaustive();

const events: Event[] = [{ type: 'fetch' }, { type: 'cancel' }, { type: 'fetch' }, { type: 'done', data: 'x' }];
export default () => events.map((_, at) => events.slice(0, at + 1).reduce(reduce, { status: 'idle' })).map((state) => [state, label(state)]);`,

  selections: `
import { match, P } from 'ts-pattern';
type Input = { user: { name: string; age?: number } } | { tags: string[] } | number[];
function both(name: string, whole: unknown) { return [name, whole]; }
const one = (count: number) => count + 1;
const show = (input: Input) =>
  match(input)
    .with({ user: { name: P.select('name'), age: P.number.gte(18).select('age') } }, ({ name, age }, whole) => [name, age, whole])
    .with({ user: { name: P.string.startsWith('A').select() } }, both)
    .with({ user: P.select({ age: 1 }) }, ({ name }) => name)
    .with({ user: { age: P.select(P.number) } }, one)
    .with({ user: { age: P.optional(P.select()) } }, (age: number = -1) => age)
    .with({ tags: ['a', ...P.array(P.select())] }, others => others.length)
    .with({ tags: [P.string, ...P.array().select('tail')] }, function ({ tail }) { return tail; })
    .with({ tags: [] }, (_, whole) => whole.tags)
    .with(P.array(P.number.int()), (a, b) => a === b)
    .run();
const inputs: Input[] = [{ user: { name: 'Bo', age: 20 } }, { user: { name: 'Al' } }, { user: { name: 'Cy', age: 1 } }, { user: { name: 'Di', age: 2 } }, { user: { name: 'Ed' } }, { tags: ['a', 'b'] }, { tags: ['b', 'c'] }, { tags: [] }, [1]];
export default () => inputs.map(show);`,

  missingKeys: `
import { match, P } from "ts-pattern"
type User = { email?: string | null; role?: string }
const kind = (user: User, wanted?: string) => match(user).with({ email: P.nullish }, () => 'none').with({ role: wanted }, () => 'wanted').with({ role: undefined }, () => 'blank').otherwise(() => 'other')
const pair = (a?: string, b?: number) => match([a, b]).with([P.nullish, P._], () => 0).with([P.nonNullable, P.nullish], ([text]) => text.length).with([P.string, P.number], () => 2).exhaustive()
const sure = (user: { email?: string }) => match(user).with({ email: P.string }, () => 1).with({ email: P.optional(P.nullish) }, () => 0).exhaustive()
const users: User[] = [{}, { email: null }, { email: undefined }, { role: undefined }, { role: 'a' }]
export default () => [users.map((user) => [kind(user), kind(user, 'a')]), pair(), pair('ab'), pair('', 1), sure({})]`,

  guards: `
import * as ts from 'ts-pattern';
enum Level { Low, High }
class Timeout extends Error { ms = 5; }
const isText = (value: unknown): value is string => typeof value === 'string';
const name = (value: string | Level | Timeout | Set<number> | Map<string, number>) =>
  ts.match(value)
    .with(ts.P.string.minLength(2), (text) => text.length > 2, () => 'long')
    .with(ts.P.when(isText), (text) => text.toUpperCase())
    .when((it): boolean => it === Level.Low, () => 'low')
    .with(Level.High, () => 'high')
    .with(ts.P.number, () => 'other')
    .with(ts.P.instanceOf(Timeout), ({ ms }) => ms)
    .with(ts.P.set(ts.P.number), (set) => set.size)
    .with(ts.P.map(ts.P.string, ts.P.number), (map) => [...map.keys()])
    .exhaustive();
export default () => ['abc', '😀', 'a', Level.Low, Level.High, new Timeout(), new Set([1]), new Map([['a', 1]])].map(name);`,

  'objects that need no key': `
import { match, P } from 'ts-pattern';
const user = { settings: { theme: P.string.optional() } };
const plain: P.infer<typeof user> = { settings: {} };
const theme = (value: unknown) =>
  match(value)
    .with(user, ({ settings }) => settings.theme?.length ?? plain.settings.theme)
    .with({ theme: P.optional(P.number) }, (it) => it.theme?.toFixed() ?? 'none')
    .otherwise(() => 'other');
export default () => [{ settings: [] }, { settings: { theme: 'dark' } }, [], { theme: 1 }, { theme: '' }, 1].map(theme);`,

  constants: `
import { isMatching, match, P } from 'ts-pattern';
const address = { city: P.string, zip: P.string.regex(/^\\d+$/).optional() } as const;
const user = { name: P.string, address, scores: P.record(P.string, P.number) };
type User = P.infer<typeof user>;
const isUser = isMatching(user);
const ada: User = { name: 'Ada', address: { city: 'London' }, scores: { a: 1 } };
const inputs: unknown[] = [ada, { ...ada, address: { city: 'x', zip: 'y' } }, null];
export default () => [inputs.filter(isUser).map(({ name }) => name), inputs.map((input) => isMatching({ address }, input) || match(input).with(P.intersection({ name: P._ }, P.not(user)), () => 'nearly').otherwise(() => 'no'))];`,

  clashes: `
import { match as choose, P } from 'ts-pattern';
const [match, bind, otherwise, String] = [1, 2, 3, 4];
export default () => [0, 'a', [1]].map((value, _) => choose(value).with(P.string, () => _).with([P.select()], (_) => choose(_).with(P._, () => match + bind).exhaustive()).otherwise(() => otherwise + String));`,
};
