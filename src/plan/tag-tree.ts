import { getOrCreate } from '../engine/get-or-create.js';
import { samePath, type Path, type Tag } from './find-tags.js';

/** One of several patterns that are tried in order. */
export interface Tagged {
  readonly tags: readonly Tag[];
}

/** Finds, by their tags, the few of many patterns that a value could match. Their order is kept. */
export type Tree<Item> = Leaf<Item> | Fork<Item>;

export interface Leaf<Item> {
  readonly path?: undefined;
  readonly items: readonly Item[];
}

export interface Fork<Item> {
  readonly path: Path;
  readonly branches: ReadonlyMap<unknown, Tree<Item>>;
  /** For a value with none of those tags: the patterns that have no tag at this path. */
  readonly otherwise: Tree<Item>;
}

/** Up to this many patterns are quicker to try in turn than to look up by a second tag. */
export const FEW = 3;

/** Untagged patterns are repeated in every branch, so each further level multiplies the size. */
const MAX_FORKS = 3;

const tagAt = (item: Tagged, path: Path): Tag | undefined =>
  item.tags.find((tag) => samePath(tag.path, path));

/** The unused path that rules out the most patterns for an average tag, if any rules out enough. */
function bestPath(items: readonly Tagged[], used: readonly Path[]): Path | undefined {
  const ids = new Map<PropertyKey, number>();
  const idOf = (key: PropertyKey): number => getOrCreate(ids, key, () => ids.size);
  const paths = new Map<string, { path: Path; count: number; values: Set<unknown> }>();
  for (const { path, values } of items.flatMap((item) => item.tags)) {
    if (used.some((other) => samePath(other, path))) continue;
    const id = path.map(idOf).join();
    const entry = getOrCreate(paths, id, () => ({ path, count: 0, values: new Set() }));
    entry.count++;
    for (const value of values) entry.values.add(value);
  }
  let best: Path | undefined;
  let most = 0;
  for (const { path, count, values } of paths.values()) {
    const ruledOut = count - count / values.size;
    if (count > 1 && ruledOut > most) [best, most] = [path, ruledOut];
  }
  return best;
}

/** Builds the tree. A list of at most `few` patterns is not worth a look-up below the first. */
export function growTree<Item extends Tagged>(
  items: readonly Item[],
  few: number,
  used: readonly Path[] = [],
): Tree<Item> {
  const small = used.length > 0 && items.length <= few;
  const path = small || used.length === MAX_FORKS ? undefined : bestPath(items, used);
  if (!path) return { path, items };
  const lists = new Map<unknown, Item[]>();
  const untagged: Item[] = [];
  for (const item of items) {
    const tag = tagAt(item, path);
    if (tag) {
      for (const value of new Set(tag.values)) {
        getOrCreate(lists, value, () => [...untagged]).push(item);
      }
    } else {
      untagged.push(item);
      for (const list of lists.values()) list.push(item);
    }
  }
  const below = [...used, path];
  // Where the repeats outweigh the patterns, they are left as they are rather than split again.
  const crowded = lists.size * untagged.length > 8 * items.length;
  const branch = (list: Item[]): Tree<Item> =>
    crowded ? { path: undefined, items: list } : growTree(list, few, below);
  return {
    path,
    branches: new Map([...lists].map(([value, list]) => [value, branch(list)])),
    otherwise: growTree(untagged, few, below),
  };
}
