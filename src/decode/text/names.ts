// Names such as `rows[0].qty` are split one level at a time, and only where a pattern asks for that. No
// index is ever used as one, and every key is set as data.
import { getOrCreate } from '../../engine/get-or-create.js';
import { hasOwn, isArray, readKey, type Dictionary } from '../../engine/inspect-value.js';
import { isPlainObject, put } from '../copies.js';
import { isBlank, standIns } from './forms.js';

export const isGroup = (value: unknown): value is Dictionary =>
  standIns.get(value as object) === 'group';

export function asGroup(fields: Dictionary): Dictionary {
  standIns.set(fields, 'group');
  return fields;
}

const clashes = /* @__PURE__ */ new WeakSet<object>();

type Clash = unknown[] & { readonly '~clash': true };

/** Whether a value is several, which were sent for one place: say, as `a=1&a.b=2`. */
export const isClash = (value: unknown): value is Clash => clashes.has(value as object);

const PART = /^\[([^[\]]*)\](?=[.[]|$)|^[^.[]+/;

export const isSplittable = (name: string): boolean => /[.[]/.test(name);

/** The first part of a name, and the rest. `a[b].c` is `a` and `[b].c`; in a group, `[b].c` is `b` and `.c`. */
function cut(name: string): [head: string, rest: string] {
  const [written = name, inBrackets] = PART.exec(name) ?? [];
  return [inBrackets ?? written, name.slice(written.length)];
}

/** What is sent under one first part. */
export interface Branch {
  /** The names as the object that holds them has them. */
  readonly names: string[];
  /** The fields below it, by the rest of their names. */
  readonly group: Dictionary;
}

/** Adds to a key of an object that has just been made. Two spellings of one name are a repeated key. */
export function addValue(fields: Dictionary, key: string, value: unknown): void {
  put(fields, key, hasOwn(fields, key) ? [fields[key], value].flat() : value);
}

/** The rest of a name as the key of a group. Brackets stay only where they keep a part whole. */
function keyFor(rest: string): string {
  if (rest.startsWith('.')) return rest.slice(1);
  const [head, below] = cut(rest);
  return head && !isSplittable(head) ? head + below : rest;
}

/** A key of a group as it is when it is not split. */
export const unbracketed = (key: string): string => cut(key).join('');

/** The names that go on below a first part, by that part. A key in `dotted`, such as `hub.mode`, counts as one part. */
export function branchesOf(fields: Dictionary, dotted: readonly string[]): Map<string, Branch> {
  const branches = new Map<string, Branch>();
  for (const name of Object.keys(fields)) {
    if (!isSplittable(name)) continue;
    const key = dotted.find(
      (each) => name.startsWith(each) && /^(?:[.[]|$)/.test(name.slice(each.length)),
    );
    const [head, rest] = key === undefined ? cut(name) : [key, name.slice(key.length)];
    if (!rest) continue;
    const { names, group } = getOrCreate(branches, head, (): Branch => ({
      names: [],
      group: asGroup({}),
    }));
    names.push(name);
    addValue(group, keyFor(rest), fields[name]);
  }
  return branches;
}

/** What a place holds for which a `group` was sent, and perhaps a value of its `own` too. */
export function joined(own: unknown, group: Dictionary): unknown {
  if (own === undefined || isBlank(own)) return group;
  // A framework has split the names that it knows how to, and left the others.
  const isSplit = isArray(own)
    ? own.some((item) => isPlainObject(item) || isArray(item)) || !(0 in own)
    : isPlainObject(own);
  if (isSplit) {
    const both = asGroup({ ...group });
    for (const [key, value] of Object.entries(own as object)) addValue(both, key, value);
    return both;
  }
  const clash = [...[own].flat(), group];
  clashes.add(clash);
  return clash;
}

const INDEX = /^\d+$/;

/** Indexes are compared as text, since one may be too large for a number. */
const byIndex = ([left]: [string, unknown], [right]: [string, unknown]): number =>
  left.length - right.length || (left < right ? -1 : 1);

/** The items that some fields spell, in the order of their indexes; `undefined` unless each has one, or `[]`. */
export function itemsOf(fields: Dictionary, branches: Map<string, Branch>): unknown[] | undefined {
  const nested = new Set([...branches.values()].flatMap(({ names }) => names));
  const items = new Map<string, unknown>();
  const add = (index: string, merge: (earlier: unknown) => unknown): boolean => {
    const key = index.replace(/^0+(?=\d)/, '');
    items.set(key, merge(items.get(key)));
    return INDEX.test(key);
  };
  for (const [name, value] of Object.entries(fields)) {
    if (name === '[]' || nested.has(name)) continue;
    const merge = (earlier: unknown): unknown =>
      earlier === undefined ? value : [earlier, value].flat();
    if (!add(unbracketed(name), merge)) return undefined;
  }
  for (const [index, { group }] of branches) {
    if (!add(index, (earlier) => joined(earlier, group))) return undefined;
  }
  const sorted = [...items].sort(byIndex).map(([, item]) => item);
  return sorted.concat(readKey(fields, '[]') ?? []);
}
