import { isOptional } from '../engine/node.js';
import type { Program } from './program.js';

/** A listed key, and the variable that holds what it decodes to. */
export interface Slot {
  readonly key: string | symbol;
  readonly pattern: unknown;
  readonly name: string;
}

/** V8 turns an object into a hash table when it is given more keys than this one by one. */
const MANY_KEYS = 16;

/** One bit of a number tells whether each optional key is there. */
const MOST_OPTIONAL = 30;

/** The data decides which optional keys come, so only this many of their combinations are kept. */
const MOST_BLANKS = 16;

/** Gives an object that has the keys of a result already. A copy of that is several times quicker to fill. */
function blanksFor(slots: readonly Slot[], optional: readonly Slot[]): (there: number) => object {
  const blanks = new Map<number, object>();
  return (there) => {
    let blank = blanks.get(there);
    if (!blank && blanks.size < MOST_BLANKS) {
      const missing = optional.filter((_slot, bit) => !(there & (1 << bit)));
      const present = slots.filter((slot) => !missing.includes(slot));
      blank = Object.fromEntries(present.map(({ key }) => [key, null]));
      blanks.set(there, blank);
    }
    return blank ?? {};
  };
}

/** Code that returns a new object with the keys in their listed order, but for those that `value` lacks. */
export function writeResult(slots: readonly Slot[], program: Program): string {
  const optional = slots.filter(({ pattern }) => isOptional(pattern));
  const isThere = ({ key, name }: Slot): string =>
    `${name} !== undefined || ${program.constant(key)} in value`;
  const store = ({ key, name }: Slot): string => `result[${program.constant(key)}] = ${name};\n`;
  const fill = (condition: (slot: Slot) => string): string =>
    slots
      .map((slot) => (isOptional(slot.pattern) ? `if (${condition(slot)}) ` : '') + store(slot))
      .join('');
  if (slots.length <= MANY_KEYS || optional.length > MOST_OPTIONAL) {
    return `const result = {};\n${fill(isThere)}return result;`;
  }
  const bitOf = (slot: Slot): number => 1 << optional.indexOf(slot);
  const bits = optional.map((slot) => ` | (${isThere(slot)} ? ${bitOf(slot)} : 0)`);
  return `const there = 0${bits.join('')};
const result = { ...${program.constant(blanksFor(slots, optional))}(there) };
${fill((slot) => `there & ${bitOf(slot)}`)}return result;`;
}
