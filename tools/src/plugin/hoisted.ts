import { getOrCreate } from '../../../src/engine/get-or-create.js';
import { NODE, SPREAD } from '../../../src/engine/node.js';
import { literalCode } from '../syntax/literals.js';
import type { Names } from '../syntax/names.js';

/** Code for the small functions that compiled calls share, given a way to name what they need. */
const HELPERS = {
  /** As `hasKey`, for a key that `Object.prototype` has too. */
  has: (code: Hoisted): string => {
    const object = code.global('Object');
    return `(o, k) { for (;;) { if (${object}.prototype.hasOwnProperty.call(o, k)) return true;
o = ${object}.getPrototypeOf(o); if (!o || !${object}.getPrototypeOf(o)) return false; } }`;
  },
  unmatched: (code: Hoisted): string =>
    `(value) { throw new ${code.imported('MatchError')}(value); }`,
  refuse: (code: Hoisted): string =>
    `(message) { throw new ${code.global('TypeError')}(message); }`,
  /** What a condition returned, as a boolean. The engine has the last word on anything else, such as a promise. */
  holds: (code: Hoisted): string =>
    `(result) { return typeof result === "boolean" ? result : ${code.imported('matches')}(() => result, 0); }`,
  /** The arguments that a pattern's handler would get, or `false`. */
  capture: (code: Hoisted): string =>
    `(p, value) { return ${code.imported('match')}(value)([p, (...given) => given], [${code.imported('_')}, () => false]); }`,
  /** Whether `===` is all that it takes to match a hole, as it is for an enum's member. */
  isPlainTag: (): string =>
    `(p) { return typeof p === "string" || (typeof p === "number" && p === p); }`,
  isTag: (): string =>
    `(p) { return p === null || (p !== void 0 && typeof p !== "object" && typeof p !== "function"); }`,
  /**
   * Whether a hole leaves the code around it true: it accepts no missing key or item, is no spread
   * and, if captures are `wanted`, makes none.
   */
  isSimple: (code: Hoisted): string => {
    const [node, spread] = [NODE, SPREAD].map((symbol) =>
      code.once(`${code.global('Symbol')}.for(${literalCode(symbol.description)})`),
    );
    return `(p, wanted) { if (p === null || (typeof p !== "object" && typeof p !== "function")) return p !== void 0;
const node = typeof p === "function" && p[${node}];
if (node) return !node.optional && !(wanted && node.names) && (node.delegates || []).every((each) => ${code.nameOf('$isSimple')}(each, false));
return !p["~standard"] && !p[${spread}] && (!wanted || typeof p === "function" || p instanceof ${code.global('RegExp')}); }`;
  },
  /** A computed key of a table, as the object literal would take it. */
  keyOf: (code: Hoisted): string =>
    `(k) { return typeof k === "string" ? k : typeof k === "number" ? "" + k : ${code.global('Reflect')}.ownKeys({ [k]: 0 })[0]; }`,
};

type Helper = keyof typeof HELPERS;

/**
 * What compiled calls add to the top level of a module. It is all `function` and `var`, so it is ready
 * even where an import cycle runs the module's functions before its body.
 */
export class Hoisted {
  readonly #prefix: string;
  readonly #imports = new Set<string>();
  readonly #helpers = new Map<Helper, string>();
  readonly #functions: string[] = [];
  readonly #variables: string[] = [];
  readonly #kept = new Map<string, string>();
  readonly #shared = new Map<string, string>();
  #count = 0;

  constructor(
    code: string,
    readonly names: Names,
  ) {
    let prefix = '_cw';
    while (code.includes(prefix)) prefix += '$';
    this.#prefix = prefix;
  }

  /** A name that the module does not use. */
  fresh(): string {
    return this.#prefix + String(this.#count++);
  }

  nameOf(thing: string): string {
    return `${this.#prefix}_${thing}`;
  }

  global(name: string): string {
    return this.names.hidesGlobal(name) ? `globalThis.${name}` : name;
  }

  imported(name: string): string {
    this.#imports.add(name);
    return this.nameOf(name);
  }

  helper(name: Helper): string {
    if (!this.#helpers.has(name)) this.#helpers.set(name, HELPERS[name](this));
    return this.nameOf(`$${name}`);
  }

  /** Adds a function, from its parameters and body, and returns its name. */
  function(parameters: string, body: string): string {
    const name = this.fresh();
    // Joining makes one flat string, and lets go of the many pieces that the body was built from.
    this.#functions.push([`function ${name}(${parameters}) {`, `${body}}`].join('\n'));
    return name;
  }

  /** The name of a function that is added once for all who ask with the same `id`. */
  share(id: string, add: () => string): string {
    return getOrCreate(this.#shared, id, add);
  }

  /** Code for a constant that is made on first use. */
  once(source: string): string {
    const name = getOrCreate(this.#kept, source, () => this.#variable());
    return `(${name} || (${name} = ${source}))`;
  }

  get importCode(): string {
    const specifiers = [...this.#imports].map((name) => `${name} as ${this.nameOf(name)}`);
    return specifiers.length ? `import { ${specifiers.join(', ')} } from "casewise";` : '';
  }

  get declarations(): string {
    const helpers = [...this.#helpers].map(
      ([name, code]) => `function ${this.helper(name)}${code}`,
    );
    const variables = this.#variables.length ? [`var ${this.#variables.join(', ')};`] : [];
    return ['', ...this.#functions, ...helpers, ...variables, ''].join('\n');
  }

  #variable(): string {
    const name = this.fresh();
    this.#variables.push(name);
    return name;
  }
}
