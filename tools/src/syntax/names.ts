import type { ImportDeclaration, Node, Program } from 'oxc-parser';
import { getOrCreate } from '../../../src/engine/get-or-create.js';
import { forEachChild, staticKey, unwrap } from './parse.js';

/** The kinds of node that `var`, and that any other declaration, belong to. */
const VAR_SCOPES = new Set([
  'Program',
  'StaticBlock',
  'TSModuleBlock',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
]);
const BLOCK_SCOPES = new Set([
  'BlockStatement',
  'SwitchStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
]);

/** The names that a parameter or the left side of a declaration binds. */
export function boundNames(target: Node | null): string[] {
  switch (target?.type) {
    case 'Identifier':
      return [target.name];
    case 'ArrayPattern':
      return target.elements.flatMap(boundNames);
    case 'ObjectPattern':
      return target.properties.flatMap((each) =>
        boundNames(each.type === 'RestElement' ? each : each.value),
      );
    case 'AssignmentPattern':
      return boundNames(target.left);
    case 'RestElement':
      return boundNames(target.argument);
    case 'TSParameterProperty':
      return boundNames(target.parameter);
    default:
      return [];
  }
}

/** What the names in a module refer to: an export of one package, a global, or something of its own. */
export class Names {
  /** The imports from the package. */
  readonly imports: ImportDeclaration[] = [];
  /** The exports of the package by their local names. A namespace is `*`. */
  readonly #imported = new Map<string, string>();
  /** For each name that the module declares, the nodes in which it is in scope. */
  readonly #scopes = new Map<string, Node[]>();

  constructor(
    readonly program: Program,
    readonly source: string,
  ) {
    this.#collect(program, program, program);
  }

  /** Whether the module gives a name its own meaning at `node`, or anywhere if there is none. */
  declares(name: string, node?: Node): boolean {
    const scopes = this.#scopes.get(name) ?? [];
    return scopes.some(({ start, end }) => !node || (start <= node.start && node.end <= end));
  }

  /** Whether a name means something other than the global throughout the module. */
  hidesGlobal(name: string): boolean {
    return this.#imported.has(name) || !!this.#scopes.get(name)?.includes(this.program);
  }

  /** The name of the global that an expression is, if it is one. */
  globalAt(node: Node): string | undefined {
    const isGlobal =
      node.type === 'Identifier' &&
      !this.#imported.has(node.name) &&
      !this.declares(node.name, node);
    return isGlobal ? node.name : undefined;
  }

  /** The export that an expression is, and any members taken from that: `match.exhaustive`. */
  exportAt(expression: Node): string | undefined {
    const node = unwrap(expression);
    if (node.type === 'Identifier') {
      return this.#imported.has(node.name) && !this.declares(node.name, node)
        ? this.#imported.get(node.name)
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

  #declare(target: Node | null, scope: Node): void {
    for (const name of boundNames(target)) getOrCreate(this.#scopes, name, () => []).push(scope);
  }

  #import(node: ImportDeclaration): void {
    const isOurs = node.source.value === this.source;
    if (isOurs) this.imports.push(node);
    for (const specifier of node.specifiers) {
      if (!isOurs || specifier.type === 'ImportDefaultSpecifier')
        this.#declare(specifier.local, this.program);
      else if (specifier.type === 'ImportNamespaceSpecifier')
        this.#imported.set(specifier.local.name, '*');
      else this.#imported.set(specifier.local.name, staticKey(specifier.imported, false) as string);
    }
  }

  #collect(node: Node, varScope: Node, blockScope: Node): void {
    switch (node.type) {
      case 'ImportDeclaration':
        return this.#import(node);
      case 'VariableDeclaration':
        for (const { id } of node.declarations)
          this.#declare(id, node.kind === 'var' ? varScope : blockScope);
        break;
      case 'CatchClause':
        this.#declare(node.param, node);
        break;
      case 'ClassExpression':
      case 'FunctionExpression':
        this.#declare(node.id, node);
        break;
      case 'ClassDeclaration':
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
      case 'TSModuleDeclaration':
        this.#declare(node.id, blockScope);
        break;
      default:
    }
    const isVarScope = VAR_SCOPES.has(node.type);
    if (isVarScope && 'params' in node)
      for (const parameter of node.params) this.#declare(parameter, node);
    const block = isVarScope || BLOCK_SCOPES.has(node.type) ? node : blockScope;
    forEachChild(node, (child) => this.#collect(child, isVarScope ? node : varScope, block));
  }
}
