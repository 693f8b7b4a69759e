import type MagicString from 'magic-string';
import type { ImportDeclaration, Node, Program } from 'oxc-parser';
import { walk } from '../syntax/walk.js';
import type { Leftovers } from './comments.js';
import { focusOnWords } from './focus.js';

/** Whether a name only spells a key, as in `text.match` or `{ match: 1 }`. */
function isKey(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === 'MemberExpression') return parent.property === node && !parent.computed;
  return (
    parent?.type === 'Property' && parent.key === node && !parent.computed && !parent.shorthand
  );
}

/** Whether, with a statement gone, the next would go on with an earlier one, or would be a directive. */
function separates(statement: Node, { body }: Program, code: string): boolean {
  const at = (body as Node[]).indexOf(statement);
  const first = code.charAt(body[at + 1]?.start ?? code.length);
  const isOpen = body.slice(0, at).some(({ end }) => code[end - 1] !== ';');
  return (
    /['"]/.test(first) ||
    (isOpen && (/[([`+\-/<]/.test(first) || !/[\r\n]\s*$/.test(code.slice(0, statement.start))))
  );
}

/**
 * Removes the imports that only compiled calls used, of which a bundler would warn. `replaced` has each
 * such call, with the parts of it that are kept.
 */
export function dropUnusedImports(
  source: MagicString,
  program: Program,
  statements: readonly ImportDeclaration[],
  replaced: ReadonlyMap<Node, Node[]>,
  leftovers: Leftovers,
): void {
  const locals = statements.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
  const used = new Set<string>();
  const visit = (node: Node, ancestors: readonly Node[]): Node[] | undefined => {
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
    if (isName && !isKey(node, ancestors.at(-1))) used.add(node.name);
    return node.type === 'ImportDeclaration' ? [] : replaced.get(node);
  };
  walk(program, visit, focusOnWords(source.original, locals));

  for (const statement of statements) {
    const { start, end, specifiers, source: from } = statement;
    const kept = specifiers.filter(({ local }) => used.has(local.name));
    if (kept.length === specifiers.length) continue;
    const textOf = (node: Node): string => source.original.slice(node.start, node.end);
    const named = kept.filter(({ type }) => type === 'ImportSpecifier').map(textOf);
    const clauses = kept.filter(({ type }) => type !== 'ImportSpecifier').map(textOf);
    if (named.length) clauses.push(`{ ${named.join(', ')} }`);
    const ending = source.original.slice(from.start, end).replace(/;?$/, ';');
    // A barrel may have side effects.
    const gap = separates(statement, program, source.original) ? ';' : '';
    const bare = from.value === 'casewise' ? gap : `import ${ending}`;
    const code = clauses.length ? `import ${clauses.join(', ')} from ${ending}` : bare;
    source.update(start, end, leftovers.between(start, from.start) + code);
  }
}
