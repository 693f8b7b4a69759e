import { describe, inTestOrder } from '../engine/describe.js';
import { isArray, isObject, isPrimitive, readKey } from '../engine/inspect-value.js';
import { nodeOf, spreadOf } from '../engine/node.js';
import type { Field, Shape } from '../engine/shape.js';

/** A route into a value: a number is an index of an array, anything else a key of an object. */
export type Path = readonly PropertyKey[];

/** A pattern can match only a value that has one of `values` at `path`. */
export interface Tag {
  readonly path: Path;
  readonly values: readonly unknown[];
}

export const samePath = (left: Path, right: Path): boolean =>
  left.length === right.length && left.every((key, index) => key === right[index]);

/** What a value has at `path`. Where it has nothing, the result is no pattern's tag. */
export function readPath(value: unknown, path: Path): unknown {
  for (const key of path) {
    if (typeof key === 'number') value = isArray(value) ? value[key] : undefined;
    else value = isObject(value) ? readKey(value, key) : undefined;
  }
  return value;
}

/** The search gives up beyond this many patterns, so that shared parts cannot multiply its time. */
const BUDGET = 20_000;

/**
 * The tags of a pattern. By default only those that it compares before it runs any of the user's
 * code: skipping it on one of those changes nothing, not even what is thrown. With `all`, the rest
 * too, and those behind a `lazy`.
 */
export function tagsOf(root: unknown, all = false): Tag[] {
  let budget = BUDGET;
  const entered = new Set<Shape>();

  /** Whether the search may go on past a pattern whose own tags say nothing of the value. */
  const harmless = (pattern: unknown, path: Path): boolean => all || search(pattern, path, []);

  function searchObject(fields: readonly Field[], path: Path, found: Tag[]): boolean {
    for (const [key, field] of inTestOrder(fields))
      if (!search(field, [...path, key], found)) return false;
    return true;
  }

  function searchArray(items: readonly unknown[], path: Path, found: Tag[]): boolean {
    let fixed = true;
    return items.every((item, index) => {
      const spread = spreadOf(item);
      fixed &&= !spread && !nodeOf(item)?.optional;
      return fixed ? search(item, [...path, index], found) : harmless(spread?.guard ?? item, path);
    });
  }

  function searchUnion(options: readonly unknown[], path: Path, found: Tag[]): boolean {
    const each: Tag[][] = [];
    let passed = true;
    for (const option of options) {
      const tags: Tag[] = [];
      if (!search(option, path, tags)) passed = false;
      each.push(tags);
    }
    found.push(...shared(each));
    return passed;
  }

  /** Adds to `found`, and returns whether the search may go on to what comes after `pattern`. */
  function search(pattern: unknown, path: Path, found: Tag[]): boolean {
    if (budget-- <= 0) return false;
    const shape = describe(pattern);
    switch (shape.kind) {
      case 'literal':
        if (shape.value !== undefined && isPrimitive(shape.value)) {
          found.push({ path, values: [shape.value] });
        }
        return true;
      case 'type':
        return true;
      case 'object':
        return (
          searchObject(shape.fields, path, found) &&
          (!shape.rest || harmless(shape.rest.guard, path))
        );
      case 'array':
        return searchArray(shape.items, path, found);
      case 'allOf':
        return shape.patterns.every((part) => search(part, path, found));
      case 'anyOf':
        return searchUnion(shape.patterns, path, found);
      case 'bind':
        return search(shape.pattern, path, found);
      case 'check':
        return search(shape.base, path, found) && (all || !!shape.pure);
      case 'not':
      case 'some':
        return harmless(shape.pattern, path);
      case 'entries':
        return harmless(shape.key, path) && harmless(shape.value, path);
      case 'lazy':
        if (all && !path.length && !entered.has(shape)) {
          entered.add(shape);
          search(shape.resolve(), path, found);
        }
        return all;
      default:
        return all;
    }
  }

  const tags: Tag[] = [];
  search(root, [], tags);
  return tags;
}

/** The tags of a union: those at a path where every alternative has one. */
function shared(alternatives: readonly Tag[][]): Tag[] {
  return (alternatives[0] ?? []).flatMap(({ path }) => {
    const each = alternatives.map((tags) => tags.find((tag) => samePath(tag.path, path)));
    return each.every((tag) => !!tag) ? [{ path, values: each.flatMap((tag) => tag.values) }] : [];
  });
}

/** Whether a pattern asks nothing of a value but its tag at `path`. */
export function isDecidedBy(pattern: unknown, path: Path): boolean {
  const shape = describe(pattern);
  if (shape.kind === 'anyOf') return shape.patterns.every((option) => isDecidedBy(option, path));
  if (!path.length) return shape.kind === 'literal';
  if (shape.kind !== 'object' || shape.rest || shape.fields.length !== 1) return false;
  return shape.fields.every(([key, field]) => key === path[0] && isDecidedBy(field, path.slice(1)));
}
