import { isArray, isObject, isPlain, isPrimitive } from '../../engine/inspect-value.js';
import { descend } from '../../engine/recursion.js';

/** Values that are not JSON equal only themselves. */
const identities = /* @__PURE__ */ new WeakMap<object, number>();
let nextIdentity = 0;

/** A text that two values share just when JSON Schema calls them equal, so a `Set` can compare them. */
export function canonical(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (isPrimitive(value)) return typeof value + String(value);
  const inner = (part: unknown): string => descend(canonical, part);
  if (isArray(value)) return `[${value.map(inner).join()}]`;
  if (isObject(value) && isPlain(value)) {
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${inner(value[key])}`).join()}}`;
  }
  if (!identities.has(value as object)) identities.set(value as object, nextIdentity++);
  return `#${identities.get(value as object) as number}`;
}

export function allDistinct(items: readonly unknown[]): boolean {
  const texts = items.filter((item) => !isPrimitive(item)).map(canonical);
  return new Set(items.filter(isPrimitive)).size + new Set(texts).size === items.length;
}
