import { isOptional } from '../engine/node.js';
import { Program } from './program.js';

/** A listed key, and the variable that holds what it decodes to. */
export interface Slot {
  readonly key: string | symbol;
  readonly pattern: unknown;
  readonly name: string;
}

/** V8 turns an object into a hash table when it is given more keys than this one by one. */
const MANY_KEYS = 16;

/** An object of more keys than this is a hash table however it is made. */
const MOST_KEYS = 1000;

/** One bit of a number tells whether each optional key is there. */
const MOST_OPTIONAL = 30;

/** The data decides which optional keys come, so only this many of their combinations get code of their own. */
const MOST_SHAPES = 16;

/** Makes a result out of what all the slots hold. */
type Make = (...values: unknown[]) => object;

const storeCode = ({ key, name }: Slot, program: Program): string =>
  `result[${program.constant(key)}] = ${name};\n`;

/** Makes results that have the `present` keys. It fills a copy of a blank one, which is several times quicker than adding them. */
function generateMake(slots: readonly Slot[], present: readonly Slot[]): Make | undefined {
  const program = new Program();
  const blank = program.constant(Object.fromEntries(present.map(({ key }) => [key, null])));
  const stores = present.map((slot) => storeCode(slot, program));
  const body = `const result = { ...${blank} };\n${stores.join('')}return result;`;
  return program.link(slots.map(({ name }) => name).join(), body, undefined) as Make | undefined;
}

/** Each combination of optional keys has its own function, as one that served several shapes would be slow for all. */
function makersFor(
  slots: readonly Slot[],
  optional: readonly Slot[],
): (there: number) => Make | undefined {
  const makers = new Map<number, Make | undefined>();
  return (there) => {
    if (!makers.has(there) && makers.size < MOST_SHAPES) {
      const missing = optional.filter((_slot, bit) => !(there & (1 << bit)));
      const present = slots.filter((slot) => !missing.includes(slot));
      makers.set(there, generateMake(slots, present));
    }
    return makers.get(there);
  };
}

/** Code that returns a new object with the keys in their listed order, but for those that `value` lacks. */
export function writeResult(slots: readonly Slot[], program: Program): string {
  const optional = slots.filter(({ pattern }) => isOptional(pattern));
  const isThere = ({ key, name }: Slot): string =>
    `${name} !== undefined || ${program.constant(key)} in value`;
  const stores = slots.map(
    (slot) => (isOptional(slot.pattern) ? `if (${isThere(slot)}) ` : '') + storeCode(slot, program),
  );
  const oneByOne = `const result = {};\n${stores.join('')}return result;`;
  if (slots.length <= MANY_KEYS || slots.length > MOST_KEYS || optional.length > MOST_OPTIONAL) {
    return oneByOne;
  }
  const bits = optional.map((slot, bit) => ` | (${isThere(slot)} ? ${1 << bit} : 0)`);
  return `const make = ${program.constant(makersFor(slots, optional))}(0${bits.join('')});
if (make) return make(${slots.map(({ name }) => name).join()});
${oneByOne}`;
}
