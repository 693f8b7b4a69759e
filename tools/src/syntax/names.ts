import type { Node, Program } from 'oxc-parser';
import type { Imports, ImportStatement } from './imports.js';
import { staticKey, unwrap } from './parse.js';
import { Scopes } from './scopes.js';
import type { Focus } from './walk.js';

/** What the names in a module refer to: an export of one package, a global, or something of its own. */
export class Names {
  /** The statements that import the package. */
  readonly imports: readonly ImportStatement[];
  /** The exports of the package by their local names. A namespace is `*`. */
  readonly imported: ReadonlyMap<string, string>;
  /** What declares those names. */
  readonly #importers: ReadonlySet<Node>;
  readonly #scopes: Scopes;

  /** With a `focus`, it knows only what is declared in the nodes that this enters. */
  constructor(
    readonly program: Program,
    { statements, names }: Imports,
    focus?: Focus,
  ) {
    this.imports = statements;
    this.imported = new Map(names.map(({ local, name }) => [local, name]));
    this.#importers = new Set(names.map(({ declaration }) => declaration));
    this.#scopes = new Scopes(program, focus);
  }

  /** What declares a name as it is used at `node`, if it is the module's own. */
  declarationOf(name: string, node: Node): Node | undefined {
    const declaration = this.#scopes.declarationOf(name, node);
    return declaration && !this.#importers.has(declaration) ? declaration : undefined;
  }

  /** Whether the module gives a name its own meaning at `node`. */
  declares(name: string, node: Node): boolean {
    return !!this.declarationOf(name, node);
  }

  /** The name of the global that an expression is, if it is one. */
  globalAt(node: Node): string | undefined {
    const isGlobal = node.type === 'Identifier' && !this.#scopes.declarationOf(node.name, node);
    return isGlobal ? node.name : undefined;
  }

  /** The export that an expression is, and any members taken from that: `match.exhaustive`. */
  exportAt(expression: Node): string | undefined {
    const node = unwrap(expression);
    if (node.type === 'Identifier') {
      return this.imported.has(node.name) && !this.declares(node.name, node)
        ? this.imported.get(node.name)
        : undefined;
    }
    if (node.type === 'MemberExpression' && !node.optional)
      return this.#member(node.object, staticKey(node.property, node.computed));
    return node.type === 'TSQualifiedName' ? this.#member(node.left, node.right.name) : undefined;
  }

  #member(object: Node, key: string | undefined): string | undefined {
    const owner = key === undefined ? undefined : this.exportAt(object);
    return owner && (owner === '*' ? key : `${owner}.${key}`);
  }
}
