/** Transforms a module of some number of matches 15 times, and prints the milliseconds of each call. */
import { transform } from 'casewise-tools';

/** Twenty lines with one match in them. */
const block = (n: number): string => `
export function handle${n}(event: Event${n}, state: State): State {
  const limit = state.limits[${n}] ?? 10;
  const names = state.users.filter((user) => user.active).map((user) => user.name);
  if (names.length > limit) {
    console.warn('Too many users', names.length);
    return { ...state, error: 'limit' };
  }
  return match(event)(
    [{ type: 'add', item: { id: bind('id', Number) } }, (_event, { id }) => add(state, id)],
    [{ type: anyOf('drop', 'remove'), ids: every(Number) }, ({ ids }) => drop(state, ids)],
    [{ type: Kind.Reset }, () => initial],
    is(
      { type: 'rename', name: String },
      ({ name }) => name.length < limit,
      ({ name }) => ({ ...state, name }),
    ),
    otherwise(() => state),
  );
}`;

const matches = Number(process.argv[2]);
const blocks = Array.from({ length: matches }, (_item, n) => block(n));
const code = `import { anyOf, bind, every, is, match, otherwise } from 'casewise';${blocks.join('')}`;

const times = Array.from({ length: 15 }, () => {
  const start = performance.now();
  const { map, skipped } = transform(code, 'module.ts');
  if (!map || skipped.length) throw new Error('A match was left alone');
  return performance.now() - start;
});
console.log(JSON.stringify(times));
