import type { TSESTree } from '@typescript-eslint/utils';
import { aliasOf, lineBreakOf } from '../syntax/manners.js';
import { is, keyOf, variableOf, type Node, type Source } from './nodes.js';

/** A range of the source, and the text that replaces it. */
export interface Edit {
  readonly range: [number, number];
  readonly text: string;
}

const ENTRY = /^casewise(?:\/(?:decode|compile|json-schema))?$/;

/** The export of casewise that an expression names, however it was imported. */
export function exportAt(node: Node, source: Source): string | undefined {
  if (is(node, 'MemberExpression')) {
    return exportAt(node.object, source) === '*' ? keyOf(node.property, node.computed) : undefined;
  }
  const specifier = is(node, 'Identifier') ? variableOf(node, source)?.defs[0]?.node : undefined;
  const from = specifier?.parent;
  if (!is(from, 'ImportDeclaration') || !ENTRY.test(from.source.value)) return undefined;
  if (is(specifier, 'ImportNamespaceSpecifier')) return '*';
  return is(specifier, 'ImportSpecifier') ? keyOf(specifier.imported, false) : undefined;
}

/** The quotation mark that a file prefers. */
export function quoteOf(source: Source): string {
  const first = source.ast.tokens.find(({ value }) => /^['"]/.test(value));
  return first?.value[0] ?? "'";
}

/** Names the exports of `casewise` in new code, and imports those that the file lacks. */
export class Imports {
  readonly #added = new Map<string, string>();
  readonly #statements: TSESTree.ImportDeclaration[];

  constructor(readonly source: Source) {
    this.#statements = source.ast.body.filter((statement) => is(statement, 'ImportDeclaration'));
  }

  get #own(): TSESTree.ImportDeclaration[] {
    return this.#statements.filter(
      (each) => each.source.value === 'casewise' && each.importKind !== 'type',
    );
  }

  #timesDeclared(name: string): number {
    const scopes = this.source.scopeManager?.scopes ?? [];
    const isGlobal = scopes[0]?.through.some(({ identifier }) => identifier.name === name);
    return scopes.filter((scope) => scope.set.has(name)).length + Number(!!isGlobal);
  }

  readonly name = (name: string): string => {
    for (const specifier of this.#own.flatMap(({ specifiers }) => specifiers)) {
      const local = specifier.local.name;
      if (this.#timesDeclared(local) > 1) continue;
      if (is(specifier, 'ImportNamespaceSpecifier')) return `${local}.${name}`;
      const isValue = is(specifier, 'ImportSpecifier') && specifier.importKind !== 'type';
      if (isValue && keyOf(specifier.imported, false) === name) return local;
    }
    const alias = aliasOf('cw', name);
    let local = name;
    for (let count = 1; this.#timesDeclared(local); count++)
      local = alias + (count > 1 ? count : '');
    this.#added.set(name, local);
    return local;
  };

  /** What adds the imports that were asked for. */
  edits(): Edit[] {
    if (!this.#added.size) return [];
    const list = [...this.#added]
      .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
      .sort()
      .join(', ');
    const at = (offset: number, text: string): Edit[] => [{ range: [offset, offset], text }];
    const last = this.#own
      .flatMap(({ specifiers }) => specifiers)
      .findLast((each) => is(each, 'ImportSpecifier'));
    if (last) return at(last.range[1], `, ${list}`);
    const [quote, lineBreak] = [quoteOf(this.source), lineBreakOf(this.source.text)];
    const [first] = this.#statements;
    const ending = first && !this.source.getText(first).endsWith(';') ? '' : ';';
    const statement = `import { ${list} } from ${quote}casewise${quote}${ending}`;
    if (first) return at(first.range[1], lineBreak + statement);
    // A comment stays with the statement that it is about, unless it is the file's own.
    const head = this.source.ast.body.find(
      (each) => !('directive' in each && each.directive),
    ) as Node;
    const comment = this.source.getCommentsBefore(head).at(-1);
    const isAttached =
      comment &&
      comment.loc.end.line >= head.loc.start.line - 1 &&
      !/^(?:\/\/\/|#!)|@ts-nocheck/.test(this.source.getText(comment));
    return at((isAttached ? comment : head).range[0], statement + lineBreak + lineBreak);
  }
}
