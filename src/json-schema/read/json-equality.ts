import { getOrCreate } from '../../engine/get-or-create.js';
import {
  isArray,
  isObject,
  isPlain,
  isPrimitive,
  type Dictionary,
} from '../../engine/inspect-value.js';
import { descend } from '../../engine/recursion.js';

/** Values that are not JSON equal only themselves. */
const identities = /* @__PURE__ */ new WeakMap<object, number>();
let nextIdentity = 0;

/** V8 hashes a longer string by its length alone, which would make a `Set` of them quadratic. */
const LONGEST_HASHED = 16_000;

/** A text that two values share just when JSON Schema calls them equal. */
export function canonical(root: unknown): string {
  let text = '';
  function write(value: unknown): void {
    if (typeof value === 'string') text += JSON.stringify(value);
    else if (isPrimitive(value)) text += typeof value + String(value);
    else if (isArray(value)) writeItems(value);
    else if (isObject(value) && isPlain(value)) writeFields(value);
    else text += `#${getOrCreate(identities, value as object, () => nextIdentity++)}`;
    text += ',';
  }
  function writeItems(items: readonly unknown[]): void {
    text += '[';
    for (const item of items) descend(write, item);
    text += ']';
  }
  function writeFields(object: Dictionary): void {
    text += '{';
    for (const key of Object.keys(object).sort()) {
      text += `${JSON.stringify(key)}:`;
      descend(write, object[key]);
    }
    text += '}';
  }
  write(root);
  return text;
}

const isLong = (value: unknown): value is string =>
  typeof value === 'string' && value.length > LONGEST_HASHED;

function hasRepeats(primitives: readonly unknown[]): boolean {
  const short = primitives.filter((value) => !isLong(value));
  const long = primitives.filter(isLong).sort();
  return new Set(short).size < short.length || long.some((text, index) => text === long[index + 1]);
}

export const allDistinct = (items: readonly unknown[]): boolean =>
  !hasRepeats(items.filter(isPrimitive)) &&
  !hasRepeats(items.filter((item) => !isPrimitive(item)).map(canonical));
