import type { ImportDeclaration, Node, Program, VariableDeclaration } from 'oxc-parser';
import { staticKey } from './parse.js';
import { Scopes } from './scopes.js';

export type ImportStatement = ImportDeclaration | VariableDeclaration;

/** An export of a package, under a name in the module. */
interface Import {
  readonly local: string;
  /** A namespace is `*`. */
  readonly name: string;
  readonly declaration: Node;
}

/** What a module takes from one package. */
export interface Imports {
  readonly statements: readonly ImportStatement[];
  readonly names: readonly Import[];
}

function importedBy(statement: Node, sources: readonly unknown[]): Import[] | undefined {
  if (statement.type !== 'ImportDeclaration' || !sources.includes(statement.source.value))
    return undefined;
  return statement.specifiers.flatMap((declaration) => {
    if (declaration.type === 'ImportDefaultSpecifier') return [];
    const name =
      declaration.type === 'ImportSpecifier' ? staticKey(declaration.imported, false) : '*';
    return [{ local: declaration.local.name, name: name as string, declaration }];
  });
}

function requiredBy(statement: Node, sources: readonly unknown[]): Import[] | undefined {
  const [declaration, ...others] =
    statement.type === 'VariableDeclaration' ? statement.declarations : [];
  if (declaration?.init?.type !== 'CallExpression' || others.length) return undefined;
  const { id, init } = declaration;
  const isRequire = init.callee.type === 'Identifier' && init.callee.name === 'require';
  if (!isRequire || !init.arguments[0] || !sources.includes(staticKey(init.arguments[0], true)))
    return undefined;
  if (id.type === 'Identifier') return [{ local: id.name, name: '*', declaration }];
  if (id.type !== 'ObjectPattern') return undefined;
  const names: Import[] = [];
  for (const each of id.properties) {
    if (each.type !== 'Property' || each.value.type !== 'Identifier') return undefined;
    const name = staticKey(each.key, each.computed);
    if (!name) return undefined;
    names.push({ local: each.value.name, name, declaration });
  }
  return names;
}

/** With `requires`, `const { … } = require(source)` at the top level counts as an import. */
export function importsOf(
  program: Program,
  source: string | readonly string[],
  { requires = false } = {},
): Imports {
  const sources = [source].flat();
  const topLevel = (): Scopes =>
    new Scopes(program, (node) => node === program || node.type === 'ExportNamedDeclaration');
  const mayRequire = requires && !topLevel().declarationOf('require', program);
  const statements: ImportStatement[] = [];
  const names: Import[] = [];
  for (const statement of program.body) {
    const found = importedBy(statement, sources) ?? (mayRequire && requiredBy(statement, sources));
    if (!found) continue;
    statements.push(statement as ImportStatement);
    names.push(...found);
  }
  return { statements, names };
}
