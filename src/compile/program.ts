import { oneOfCode, type Target } from '../codegen/site.js';
import { getOrCreate } from '../engine/get-or-create.js';
import { polluted, readKey } from '../engine/inspect-value.js';
import { lacks } from '../engine/test.js';

/** Up to this many keys are looked for on `Object.prototype` one by one, which the JIT folds away. */
const FEW_KEYS = 16;

/** From this many literals, a list is a `Set`. */
const MANY_LITERALS = 10;

/** Well below what engines allow as the parameters of one function. */
const MOST_CONSTANTS = 20_000;

let serial = 0;

/** Whether the platform has refused to generate code. Asking again would only log more violations. */
let forbidden = false;

/**
 * One generated function. Its source holds only names that are made here: every key, literal and
 * function from the user reaches it as a constant, which the JIT folds as it would source text.
 */
export class Program implements Target {
  readonly #constants = new Map<unknown, string>();
  readonly #keys = new Set<string>();
  #names = 0;

  constant(value: unknown): string {
    if (value === undefined || value === null || typeof value === 'boolean') return String(value);
    return getOrCreate(this.#constants, value, () => this.fresh('c'));
  }

  fresh(prefix: string): string {
    return prefix + String(this.#names++);
  }

  read(object: string, key: PropertyKey): string {
    if (key in Object.prototype)
      return `${this.constant(readKey)}(${object}, ${this.constant(key)})`;
    this.#keys.add(this.constant(key));
    return `${object}[${this.constant(key)}]`;
  }

  lacks(object: string, key: PropertyKey, pattern: unknown): string {
    return `${this.constant(lacks)}(${object}, ${this.constant(key)}, ${this.constant(pattern)})`;
  }

  isListed(value: string, constants: readonly unknown[]): string {
    return constants.length < MANY_LITERALS
      ? oneOfCode(value, constants, this)
      : `${this.constant(new Set(constants))}.has(${value})`;
  }

  /**
   * Makes the function `(signature) => { body }`, after running `setup`. The body reads keys plainly,
   * so `fallback` takes over if one of them has been added to `Object.prototype`. The result is
   * `undefined` where the platform forbids generating code, or where there is too much of it.
   */
  link(signature: string, body: string, fallback: unknown, setup = ''): unknown {
    if (forbidden || this.#constants.size > MOST_CONSTANTS) return undefined;
    const empty = this.constant({});
    const tainted =
      this.#keys.size > FEW_KEYS
        ? this.constant(polluted)
        : `() => ${[...this.#keys].map((key) => `${key} in ${empty}`).join(' || ') || 'false'}`;
    const code = `${setup}return ((tainted) => (${signature}) => {
if (tainted()) return ${this.constant(fallback)}(${signature});
${body}})(${tainted});`;
    // As parameters, the constants need no check that they have been initialised.
    const parameters = [...this.#constants.values()].join();
    // Engines share type feedback between functions of the same text, so each text is made unique.
    const source = `'use strict'; // casewise ${serial++}\n${code}`;
    let make: (...constants: unknown[]) => unknown;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that generates code
      make = new Function(parameters, source) as typeof make;
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      forbidden = true;
      return undefined;
    }
    return make(...this.#constants.keys());
  }
}
