import type {
  ImportDeclaration,
  Node,
  Program,
  VariableDeclaration,
  VariableDeclarator,
} from 'oxc-parser';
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

interface Binding {
  /** The node in which the name is in scope. */
  readonly scope: Node;
  /** What declares it: a declarator, a parameter, a function, an import's specifier, and so on. */
  readonly declaration: Node;
}

/** What the names in a module refer to: an export of one package, a global, or something of its own. */
export class Names {
  /** The statements that import the package. */
  readonly imports: (ImportDeclaration | VariableDeclaration)[] = [];
  /** The exports of the package by their local names. A namespace is `*`. */
  readonly #imported = new Map<string, string>();
  readonly #bindings = new Map<string, Binding[]>();

  constructor(
    readonly program: Program,
    readonly source: string,
    /** Whether `const { … } = require(source)` at the top level counts as an import. */
    requires = false,
  ) {
    for (const statement of program.body) {
      if (!requires || !this.#require(statement)) this.#collect(statement, program, program);
    }
  }

  /** What declares a name as it is used at `node`, if the module does. */
  declarationOf(name: string, node: Node): Node | undefined {
    let nearest: Binding | undefined;
    for (const binding of this.#bindings.get(name) ?? []) {
      const { start, end } = binding.scope;
      if (start <= node.start && node.end <= end && start >= (nearest?.scope.start ?? 0))
        nearest = binding;
    }
    return nearest?.declaration;
  }

  /** Whether the module gives a name its own meaning at `node`, or anywhere if there is none. */
  declares(name: string, node?: Node): boolean {
    return node ? !!this.declarationOf(name, node) : this.#bindings.has(name);
  }

  /** Whether a name means something other than the global throughout the module. */
  hidesGlobal(name: string): boolean {
    return (
      this.#imported.has(name) ||
      !!this.#bindings.get(name)?.some(({ scope }) => scope === this.program)
    );
  }

  /** The local names of what is imported from the package, each with its export. */
  get imported(): ReadonlyMap<string, string> {
    return this.#imported;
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

  #declare(target: Node | null, scope: Node, declaration: Node): void {
    for (const name of boundNames(target))
      getOrCreate(this.#bindings, name, () => []).push({ scope, declaration });
  }

  #require(node: Node): boolean {
    if (node.type !== 'VariableDeclaration' || node.declarations.length !== 1) return false;
    const { id, init } = node.declarations[0] as VariableDeclarator;
    const [argument] =
      init?.type === 'CallExpression' && this.globalAt(init.callee) === 'require'
        ? init.arguments
        : [];
    if (!argument || staticKey(argument, true) !== this.source) return false;
    const pairs =
      id.type === 'ObjectPattern'
        ? id.properties.map((each) =>
            each.type === 'Property'
              ? ([each.value, staticKey(each.key, each.computed)] as const)
              : ([each, undefined] as const),
          )
        : [[id, '*'] as const];
    if (!pairs.every(([local, name]) => local.type === 'Identifier' && name)) return false;
    for (const [local, name] of pairs) this.#imported.set(boundNames(local).join(), name as string);
    this.imports.push(node);
    return true;
  }

  #import(node: ImportDeclaration): void {
    const isOurs = node.source.value === this.source;
    if (isOurs) this.imports.push(node);
    for (const specifier of node.specifiers) {
      if (!isOurs || specifier.type === 'ImportDefaultSpecifier')
        this.#declare(specifier.local, this.program, specifier);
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
        for (const each of node.declarations)
          this.#declare(each.id, node.kind === 'var' ? varScope : blockScope, each);
        break;
      case 'CatchClause':
        this.#declare(node.param, node, node);
        break;
      case 'ClassExpression':
      case 'FunctionExpression':
        this.#declare(node.id, node, node);
        break;
      case 'ClassDeclaration':
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
      case 'TSModuleDeclaration':
        this.#declare(node.id, blockScope, node);
        break;
      default:
    }
    const isVarScope = VAR_SCOPES.has(node.type);
    if (isVarScope && 'params' in node)
      for (const parameter of node.params) this.#declare(parameter, node, parameter);
    const block = isVarScope || BLOCK_SCOPES.has(node.type) ? node : blockScope;
    forEachChild(node, (child) => this.#collect(child, isVarScope ? node : varScope, block));
  }
}
