import { getOrCreate } from '../../../src/engine/get-or-create.js';
import type * as runtime from '../../../src/runtime/index.js';

/**
 * What compiled calls add to the top level of a module. It is all `import`, `function` and `var`, so it
 * is ready even where an import cycle runs the module's functions before its body.
 */
export class Hoisted {
  readonly #prefix: string;
  /** The names to import, by module. */
  readonly #imports = new Map<string, Set<string>>();
  readonly #declarations: string[] = [];
  readonly #getters = new Map<string, string>();
  readonly #mayShadowArray: boolean;
  #count = 0;

  constructor(code: string) {
    let prefix = '_cw';
    while (code.includes(prefix)) prefix += '$';
    this.#prefix = prefix;
    this.#mayShadowArray = /\bArray\b(?!\.[a-z])/.test(code);
  }

  /** A name that the module does not use. Its `role` is for whoever steps through the code. */
  fresh(role: string): string {
    return `${this.#prefix}${this.#count++}_${role}`;
  }

  /** The name of one of casewise's exports. */
  imported(name: string): string {
    getOrCreate(this.#imports, 'casewise', () => new Set()).add(name);
    return `${this.#prefix}_${name}`;
  }

  /** The name of a helper that all modules share. */
  helper(name: keyof typeof runtime): string {
    getOrCreate(this.#imports, 'casewise/runtime', () => new Set()).add(name);
    return `${this.#prefix}$${name}`;
  }

  /** Code for `Array.isArray`. The JIT folds the global away, and an import it does not. */
  get isArray(): string {
    return this.#mayShadowArray ? this.helper('isArray') : 'Array.isArray';
  }

  /** Adds a function, from its parameters and body, and returns its name. */
  function(role: string, parameters: readonly string[], body: string): string {
    const name = this.fresh(role);
    // Joining makes one flat string, and lets go of the many pieces that the body was built from.
    this.#declarations.push([`function ${name}(${parameters.join(', ')}) {`, body, '}'].join('\n'));
    return name;
  }

  /** Code for a pattern that is built on first use. */
  once(source: string): string {
    const getter = getOrCreate(this.#getters, source, () => {
      const kept = this.fresh('built');
      this.#declarations.push(`var ${kept};`);
      return this.function('pattern', [], `return ${kept} || (${kept} = ${source});`);
    });
    return `${getter}()`;
  }

  get importCode(): string {
    let code = '';
    for (const [from, names] of this.#imports) {
      const local = this.#prefix + (from === 'casewise' ? '_' : '$');
      code += `import { ${Array.from(names, (name) => `${name} as ${local}${name}`).join(', ')} } from "${from}";`;
    }
    return code;
  }

  get declarations(): string {
    return this.#declarations.length ? ['', ...this.#declarations, ''].join('\n') : '';
  }
}
