import { hasKey, isObject, readKey, type Dictionary } from '../../engine/inspect-value.js';
import { DEPTH_LIMIT } from '../../engine/recursion.js';
import { refusePromise } from '../../engine/refuse-promise.js';
import type { ForeignSchema } from '../../engine/shape.js';
import { isPlainObject, put } from '../copies.js';
import { originOf } from './forms.js';
import { branchesOf, isGroup, itemsOf, joined, unbracketed } from './names.js';
import { standIn, type Reader } from './read-object.js';

/** Fields with every name split, but for those that are to stay `whole`. */
function unfolded(fields: Dictionary, whole: ReadonlySet<string>, depth: number): unknown {
  if (depth > DEPTH_LIMIT) return fields;
  const inner = (value: unknown): unknown =>
    isGroup(value) ? unfolded(value, new Set(), depth + 1) : value;
  const toSplit = Object.entries(fields).filter(([name]) => !whole.has(name));
  const branches = branchesOf(whole.size ? Object.fromEntries(toSplit) : fields, []);
  const items = isGroup(fields) && itemsOf(fields, branches);
  if (items) return items.map(inner);
  const nested = new Set([...branches.values()].flatMap(({ names }) => names));
  const result: Dictionary = {};
  for (const [name, value] of Object.entries(fields)) {
    if (!nested.has(name)) put(result, isGroup(fields) ? unbracketed(name) : name, value);
  }
  for (const [head, { group }] of branches)
    put(result, head, inner(joined(readKey(result, head), group)));
  return result;
}

/** Another library's schema does not say what it asks for, so it is shown the fields and judged by its answers. */
export function readForeign(schema: ForeignSchema): Reader {
  const ask = (value: unknown): ReturnType<ForeignSchema['~standard']['validate']> =>
    refusePromise(schema['~standard'].validate(value));
  const takes = (value: unknown): boolean => !ask(value).issues;
  return (value) => {
    const isForm = isObject(value) && !!originOf(value);
    const fields = standIn(value);
    if (!isPlainObject(fields)) return value;
    if (!isForm && !isGroup(fields) && !branchesOf(fields, []).size) return value;
    const flat = ask(fields);
    // One that is made for the form itself would not take an object with the same properties.
    if (flat.issues && isForm && takes(value) && !takes({ size: value.size })) return value;
    const output = isObject(flat.value) && !flat.issues ? flat.value : {};
    const kept = Object.keys(fields).filter((name) => name !== '[]' && hasKey(output, name));
    return unfolded(fields, new Set(kept), 0);
  };
}
