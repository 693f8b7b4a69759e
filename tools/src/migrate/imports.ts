import type { Node, Program } from 'oxc-parser';
import { boundNames } from '../syntax/declared-names.js';
import { importsOf, type ImportStatement } from '../syntax/imports.js';
import { Names } from '../syntax/names.js';
import { forEachChild } from '../syntax/walk.js';
import { spliced, unusedIn, USES } from './file-context.js';
import { isLabel, type Rewrite } from './rewrite.js';

/** What to call an export whose own name the file has taken. */
const aliasOf = (name: string): string =>
  name === '_' ? 'wildcard' : `cw${name.charAt(0).toUpperCase()}${name.slice(1)}`;

const lineBreakOf = (code: string): string => /\r?\n/.exec(code)?.[0] ?? '\n';

/** The names in a program that mean something other than an export of ts-pattern or casewise. */
function takenNames(program: Program, theirs: Names, ours: Names): Set<string> {
  const taken = new Set<string>();
  const skipped: Node[] = [...theirs.imports, ...ours.imports];
  const visit = (node: Node): void => {
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
    if (isName && !theirs.exportAt(node) && !ours.exportAt(node)) taken.add(node.name);
    forEachChild(node, (child, key) => {
      const isAttribute = node.type === 'JSXAttribute' && key === 'name';
      if (!isLabel(node, key) && !isAttribute && !skipped.includes(child)) visit(child);
    });
  };
  visit(program);
  return taken;
}

/** The specifiers of an import, or the properties that a `require` is taken apart into. */
function specifiersOf(statement: ImportStatement): { local: string; node: Node }[] {
  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.map((node) => ({ local: node.local.name, node }));
  const id = statement.declarations[0]?.id as Node;
  const nodes: Node[] = id.type === 'ObjectPattern' ? id.properties : [id];
  return nodes.map((node) => ({
    local: boundNames(node.type === 'Property' ? node.value : node).join(),
    node,
  }));
}

/** An import of ts-pattern without what is no longer used. Of one that is not needed, the comments are left. */
function trimmed(
  statement: ImportStatement,
  { stillUsed, settings: { code, comments } }: Rewrite,
): string {
  const specifiers = specifiersOf(statement);
  const kept = specifiers.filter(({ local }) => stillUsed.has(local));
  const inside = comments.filter(({ start }) => statement.start < start && start < statement.end);
  const lineBreak = lineBreakOf(code);
  if (!kept.length)
    return inside.map(({ start, end }) => code.slice(start, end) + lineBreak).join('');
  const [first, last] = [specifiers[0]?.node, specifiers.at(-1)?.node] as [Node, Node];
  if (kept.length === specifiers.length || inside.length)
    return code.slice(statement.start, statement.end);
  const list = kept.map(({ node }) => code.slice(node.start, node.end)).join(', ');
  return spliced(code, statement.start, statement.end, [[{ ...first, end: last.end }, list]]);
}

/** Gives each export that `text` uses a free name, and turns the imports of ts-pattern into what is needed now. */
export function withImports(text: string, rewrite: Rewrite): string {
  const { code, names, quote } = rewrite.settings;
  const ours = new Names(names.program, importsOf(names.program, 'casewise', { requires: true }));
  const taken = new Set([...takenNames(names.program, names, ours), ...rewrite.stillUsed]);
  const locals = new Map(
    [...ours.imported].filter(([local]) => !taken.has(local)).map(([local, name]) => [name, local]),
  );
  const added: [name: string, local: string][] = [];
  for (const name of new Set(
    Array.from(text.matchAll(USES), ([, used]) => used as string).sort(),
  )) {
    if (locals.has(name)) continue;
    const isFree = !taken.has(name) && !ours.imported.has(name);
    const local = isFree ? name : unusedIn(code, aliasOf(name));
    locals.set(name, local);
    added.push([name, local]);
  }

  const first = names.imports[0] as Node;
  const host =
    names.imports.find((each) => !('importKind' in each && each.importKind === 'type')) ?? first;
  const list = (renaming: string): string =>
    added
      .map(
        ([name, local]) =>
          `${name === 'Infer' ? 'type ' : ''}${name}${local === name ? '' : renaming + local}`,
      )
      .join(', ');
  const from = `${quote}casewise${quote}`;
  const ending = code[host.end - 1] === ';' ? ';' : '';
  const statement =
    host.type === 'ImportDeclaration'
      ? `import { ${list(' as ')} } from ${from}${ending}`
      : `const { ${list(': ')} } = require(${from})${ending}`;
  const lineBreak = lineBreakOf(code);

  // The imports were copied as they stand, so each is found again by its text.
  for (const each of names.imports) {
    const old = code.slice(each.start, each.end);
    const left = trimmed(each, rewrite);
    const separator = left && !left.endsWith('\n') ? lineBreak : '';
    const replacement = each === host && added.length ? left + separator + statement : left;
    const at = text.indexOf(old);
    const end = at + old.length;
    text =
      text.slice(0, at) +
      replacement +
      text.slice(!replacement && text.startsWith(lineBreak, end) ? end + lineBreak.length : end);
  }
  return text.replace(USES, (_use, name: string) => locals.get(name) as string);
}
