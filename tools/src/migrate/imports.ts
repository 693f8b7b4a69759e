import type { Node, Program } from 'oxc-parser';
import { boundNames } from '../syntax/declared-names.js';
import { importsOf, type ImportStatement } from '../syntax/imports.js';
import { Names } from '../syntax/names.js';
import { forEachChild } from '../syntax/walk.js';
import { TYPE_NAMES } from './convert-type.js';
import { aliasOf, lineBreakOf } from '../syntax/manners.js';
import { indentAt, spliced, unusedIn } from './file-context.js';
import { isLabel } from './inspect.js';
import { THEIRS, USES } from './marks.js';
import type { Rewrite } from './rewrite.js';
import type { Span } from './units.js';

/** The names in a program that mean something other than an export of ts-pattern or casewise. */
function takenNames(program: Program, theirs: Names, ours: Names): Set<string> {
  const taken = new Set<string>();
  const visit = (node: Node): void => {
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
    if (isName && !theirs.exportAt(node) && !ours.exportAt(node)) taken.add(node.name);
    forEachChild(node, (child, key) => {
      // A tag in lower case, such as `<select>`, refers to nothing either.
      const isWord =
        child.type === 'JSXIdentifier' &&
        key === 'name' &&
        (node.type === 'JSXAttribute' || /^[a-z]/.test(child.name));
      if (!isLabel(node, key) && !isWord) visit(child);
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
  aliases: ReadonlyMap<string, string>,
  { stillUsed, settings }: Rewrite,
): string {
  const { code, comments, names } = settings;
  const specifiers = specifiersOf(statement);
  const isKept = ({ local }: { local: string }): boolean =>
    stillUsed.has(local) || !names.imported.has(local);
  if (!specifiers.some(isKept)) {
    const inside = comments.filter(({ start }) => statement.start < start && start < statement.end);
    return inside.map(({ start, end }) => code.slice(start, end) + lineBreakOf(code)).join('');
  }
  const lastKept = specifiers.findLastIndex(isKept);
  const changes = specifiers.flatMap(({ local, node }, index): [Span, string][] => {
    const alias = aliases.get(local);
    const renaming = statement.type === 'ImportDeclaration' ? ' as ' : ': ';
    if (isKept({ local })) return alias ? [[node, `${local}${renaming}${alias}`]] : [];
    const [before, after] = [specifiers[index - 1]?.node, specifiers[index + 1]?.node];
    const span =
      index < lastKept
        ? { start: node.start, end: (after as Node).start }
        : { start: (before as Node).end, end: node.end };
    // The comma between two is removed only where nothing else stands there, such as a comment or a brace.
    return /^[\w$\s,:*]*$/.test(code.slice(span.start, span.end)) ? [[span, '']] : [];
  });
  return spliced(code, statement.start, statement.end, changes);
}

/**
 * The text of a rewritten file. Each export of casewise gets a free name, which is its own where ts-pattern
 * can give that up. `markup` is the rest of a component, whose names cannot be changed.
 */
export function withImports(
  changes: readonly [Span, string][],
  rewrite: Rewrite,
  markup: string,
): string {
  const { code, names, quote } = rewrite.settings;
  const ours = new Names(names.program, importsOf(names.program, 'casewise', { requires: true }));
  const taken = takenNames(names.program, names, ours);
  const isInMarkup = (name: string): boolean =>
    new RegExp(`(?<![\\w$<./-])${name}\\s*[.(]`).test(markup);
  const locals = new Map(
    [...ours.imported].filter(([local]) => !taken.has(local)).map(([local, name]) => [name, local]),
  );
  const used = changes.flatMap(([, text]) =>
    Array.from(text.matchAll(USES), ([, name]) => name as string),
  );
  const aliases = new Map<string, string>();
  const added: [name: string, local: string][] = [];
  for (const name of new Set(used.sort((left, right) => left.localeCompare(right, 'en')))) {
    if (locals.has(name)) continue;
    const isTheirs = rewrite.stillUsed.has(name);
    const isFree =
      !taken.has(name) &&
      !ours.imported.has(name) &&
      !isInMarkup(name) &&
      (!isTheirs || names.imported.get(name) === name);
    if (isFree && isTheirs) aliases.set(name, unusedIn(code, aliasOf('ts', name)));
    locals.set(name, isFree ? name : unusedIn(code, aliasOf('cw', name)));
    added.push([name, locals.get(name) as string]);
  }

  const host = (names.imports.find(
    (each) => !('importKind' in each && each.importKind === 'type'),
  ) ?? names.imports[0]) as Node;
  const areTypes = added.every(([name]) => TYPE_NAMES.includes(name));
  const list = (renaming: string): string =>
    added
      .map(
        ([name, local]) =>
          `${TYPE_NAMES.includes(name) && !areTypes ? 'type ' : ''}${name}${local === name ? '' : renaming + local}`,
      )
      .join(', ');
  const from = `${quote}casewise${quote}`;
  const ending = code[host.end - 1] === ';' ? ';' : '';
  const statement =
    host.type === 'ImportDeclaration'
      ? `import ${areTypes ? 'type ' : ''}{ ${list(' as ')} } from ${from}${ending}`
      : `const { ${list(': ')} } = require(${from})${ending}`;

  const lineBreak = lineBreakOf(code);
  const imports = names.imports.map((each): [Span, string] => {
    const left = trimmed(each, aliases, rewrite);
    const indent = indentAt(code, each.start);
    const separator = left && (left.endsWith('\n') ? indent : lineBreak + indent);
    const text = each === host && added.length ? left + separator + statement : left;
    const isWholeLine =
      !text && code.startsWith(lineBreak, each.end) && code.slice(0, each.start).endsWith(indent);
    return [
      isWholeLine ? { start: each.start - indent.length, end: each.end + lineBreak.length } : each,
      text,
    ];
  });
  return spliced(
    code,
    0,
    code.length,
    [...changes, ...imports].sort(([left], [right]) => left.start - right.start),
  )
    .replace(/\0match\0 as match\b/g, (text) => (locals.get('match') === 'match' ? 'match' : text))
    .replace(USES, (_mark, name: string) => locals.get(name) as string)
    .replace(THEIRS, (_mark, before: string, local: string, after: string) =>
      aliases.has(local) ? before + (aliases.get(local) as string) + after : local,
    );
}
