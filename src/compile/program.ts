let serial = 0;

/** Whether the platform has refused to generate code. Asking again would only log more violations. */
let forbidden = false;

/**
 * One generated function. Its source holds only names that are made here: every key, literal and
 * function from the user reaches it as a constant, which the JIT folds as it would source text.
 */
export class Program {
  readonly #constants = new Map<unknown, string>();
  #names = 0;

  /** The name by which the code refers to `value`. */
  constant(value: unknown): string {
    if (value === undefined || value === null || typeof value === 'boolean') return String(value);
    let name = this.#constants.get(value);
    if (!name) this.#constants.set(value, (name = this.fresh('c')));
    return name;
  }

  /** A new name for a variable or label. */
  fresh(prefix: string): string {
    return prefix + String(this.#names++);
  }

  /** Runs `body`, which returns the function. Gives `undefined` where the platform forbids that. */
  link(body: string): unknown {
    if (forbidden) return undefined;
    const constants = [...this.#constants.values()].map(
      (name, at) => `const ${name} = data[${at}];`,
    );
    // Engines share type feedback between functions of the same text, so each text is made unique.
    const source = `'use strict';\n// casewise ${serial++}\n${constants.join('\n')}\n${body}`;
    let make: (data: unknown[]) => unknown;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that generates code
      make = new Function('data', source) as typeof make;
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      forbidden = true;
      return undefined;
    }
    return make([...this.#constants.keys()]);
  }
}
