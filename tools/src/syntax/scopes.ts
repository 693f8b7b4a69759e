import type { Node, Program } from 'oxc-parser';
import { getOrCreate } from '../../../src/engine/get-or-create.js';
import { boundNames, membersOf, stepsOf, type Part } from './declared-names.js';
import { lastFrom } from './offsets.js';
import { walk, type Focus } from './walk.js';

/** The kinds of node that a `var` belongs to. */
const VAR_SCOPES = new Set([
  'Program',
  'StaticBlock',
  'TSModuleBlock',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
]);

/** The kinds of node that any other declaration belongs to. */
const BLOCK_SCOPES = new Set([
  ...VAR_SCOPES,
  'BlockStatement',
  'SwitchStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
]);

const nearest = (kinds: ReadonlySet<string>, ancestors: readonly Node[]): Node =>
  ancestors.findLast(({ type }) => kinds.has(type)) as Node;

interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name, over the span in which it is in scope. */
interface Binding extends Span {
  /** What declares it: a declarator, a parameter, a function, an import's specifier, and so on. */
  readonly declaration: Node;
  /** The binding of the same name that this one hides. */
  hidden: Binding | undefined;
}

/** Of a binding and those that it hides, the first that is in scope throughout a span. */
function inScope(binding: Binding | undefined, { start, end }: Span): Binding | undefined {
  while (binding && (start < binding.start || binding.end < end)) binding = binding.hidden;
  return binding;
}

/** Where each name in a module is declared. */
export class Scopes {
  /** The bindings of each name in source order, with a scope before those inside it. */
  readonly #bindings = new Map<string, Binding[]>();
  /** The parts of each enum and namespace. */
  readonly #parts = new Map<string, Part[]>();

  constructor(program: Program, focus?: Focus) {
    walk(program, (node, ancestors) => this.#collect(node, ancestors), focus);
    for (const parts of this.#parts.values()) {
      for (const [name, member] of parts.flatMap(membersOf))
        for (const part of parts) this.#bind(name, part, member);
    }
    for (const bindings of this.#bindings.values()) {
      bindings.sort((left, right) => left.start - right.start || right.end - left.end);
      let previous: Binding | undefined;
      for (const binding of bindings) {
        binding.hidden = inScope(previous, binding);
        previous = binding;
      }
    }
  }

  /** What declares a name as it is used at `node`, if the module does. */
  declarationOf(name: string, node: Node): Node | undefined {
    const bindings = this.#bindings.get(name);
    return bindings && inScope(lastFrom(bindings, node.start), node)?.declaration;
  }

  #bind(name: string, { start, end }: Node, declaration: Node): void {
    const binding = { start, end, declaration, hidden: undefined };
    getOrCreate(this.#bindings, name, () => []).push(binding);
  }

  #declare(target: Node | null, scope: Node, declaration: Node): void {
    for (const name of boundNames(target)) this.#bind(name, scope, declaration);
  }

  #addPart(part: Part, ancestors: readonly Node[]): void {
    const steps = stepsOf(part.id);
    if (steps[0]) this.#bind(steps[0], nearest(BLOCK_SCOPES, ancestors), part);
    // Parts belong together if the same namespaces lead to them from the same block.
    const path = ancestors.flatMap((each) => {
      if (each.type === 'TSModuleDeclaration') return stepsOf(each.id);
      return each.type === 'BlockStatement' ? String(each.start) : [];
    });
    getOrCreate(this.#parts, [part.type, ...path, ...steps].join(), () => []).push(part);
  }

  #collect(node: Node, ancestors: readonly Node[]): void {
    switch (node.type) {
      case 'ImportDeclaration':
        for (const specifier of node.specifiers)
          this.#declare(specifier.local, nearest(BLOCK_SCOPES, ancestors), specifier);
        break;
      case 'VariableDeclaration': {
        const scope = nearest(node.kind === 'var' ? VAR_SCOPES : BLOCK_SCOPES, ancestors);
        for (const each of node.declarations) this.#declare(each.id, scope, each);
        break;
      }
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const isDeclaration = node.type === 'FunctionDeclaration';
        this.#declare(node.id, isDeclaration ? nearest(BLOCK_SCOPES, ancestors) : node, node);
        for (const parameter of node.params) this.#declare(parameter, node, parameter);
        break;
      }
      case 'CatchClause':
        this.#declare(node.param, node, node);
        break;
      case 'ClassExpression':
        this.#declare(node.id, node, node);
        break;
      case 'ClassDeclaration':
      case 'TSDeclareFunction':
      case 'TSImportEqualsDeclaration':
        this.#declare(node.id, nearest(BLOCK_SCOPES, ancestors), node);
        break;
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
        if (node.type === 'TSEnumDeclaration' || node.kind !== 'global')
          this.#addPart(node, ancestors);
        break;
      default:
    }
  }
}
