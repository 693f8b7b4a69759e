import type { Node, Program, VariableDeclarator } from 'oxc-parser';
import { boundNames } from '../syntax/declared-names.js';
import { importsOf } from '../syntax/imports.js';
import { Names } from '../syntax/names.js';
import { positionsIn } from '../syntax/offsets.js';
import { parseModule, staticKey, type Parsed } from '../syntax/parse.js';
import { ANONYMOUS } from './converted.js';
import { mentionsPackage } from './file-context.js';
import { withImports } from './imports.js';
import { isPatternSyntax } from './references.js';
import { Rewrite, type Remark } from './rewrite.js';

export interface Migrated {
  readonly code: string;
  /** The number of chains and `isMatching` calls that were converted. */
  readonly converted: number;
  readonly remarks: readonly (Omit<Remark, 'at'> & { readonly line: number })[];
}

/** Thrown for a file that cannot be migrated at all. */
export class Unreadable extends Error {}

function parse(code: string, path: string): Parsed {
  const parsed = parseModule(code, path, 'ts');
  if (!('error' in parsed)) return parsed;
  throw new Unreadable(
    `it does not parse at line ${positionsIn(code)(parsed.at).line}: ${parsed.error}`,
  );
}

const theirNames = (program: Program): Names =>
  new Names(program, importsOf(program, 'ts-pattern', { requires: true }));

const exportedConstants = ({ body }: Program): VariableDeclarator[] =>
  body.flatMap((each) =>
    each.type === 'ExportNamedDeclaration' && each.declaration?.type === 'VariableDeclaration'
      ? each.declaration.declarations
      : [],
  );

/** The names under which a file exports patterns of ts-pattern, or objects of them. */
export function patternsExportedBy(code: string, path: string): string[] {
  const { program } = parse(code, path);
  const names = theirNames(program);
  const holdsPattern = (name: string): boolean => {
    const declaration = names.declarationOf(name, program);
    const init = declaration?.type === 'VariableDeclarator' && declaration.init;
    return !!init && isPatternSyntax(init, { names }) && mentionsPackage(init, names);
  };
  const listed = program.body.flatMap((each) =>
    each.type === 'ExportNamedDeclaration' ? each.specifiers : [],
  );
  return [
    ...exportedConstants(program).flatMap(({ id }) => boundNames(id).filter(holdsPattern)),
    ...listed
      .filter(({ local }) => holdsPattern(staticKey(local, false) as string))
      .map(({ exported }) => staticKey(exported, false) as string),
  ];
}

/** Rewrites one file from ts-pattern to casewise. What cannot be converted faithfully stays, with a remark. */
export function migrate(
  code: string,
  path: string,
  exportedPatterns: ReadonlySet<string> = new Set(),
): Migrated {
  const { program, comments } = parse(code, path);
  const names = theirNames(program);
  const [firstImport] = names.imports;
  if (!firstImport) return { code, converted: 0, remarks: [] };
  if (code.includes('\0') || code.includes(ANONYMOUS))
    throw new Unreadable('it has control characters in it');
  const quote = code.slice(firstImport.start, firstImport.end).includes('"') ? '"' : "'";

  // A constant is rewritten only if every use of it is, and a use only if its constant is. So try until both hold.
  const kept = new Set(exportedConstants(program));
  let rewritten = new Set<VariableDeclarator>();
  for (;;) {
    const rewrite = new Rewrite({
      code,
      isTypeScript: /\.[cm]?tsx?$/.test(path),
      quote,
      names,
      exportedPatterns,
      kept,
      rewritten,
      comments: comments(),
    });
    const body = rewrite.text(program);
    const isShared = (constant: VariableDeclarator): boolean =>
      rewrite.usedElsewhere.has(constant) ||
      !!(constant.id as Node & { typeAnnotation?: unknown }).typeAnnotation;
    const needed = [...rewrite.needed];
    if (needed.some((constant) => !rewritten.has(constant))) {
      rewritten = new Set([...rewritten, ...needed]);
    } else if (needed.some(isShared) || needed.length < rewritten.size) {
      for (const constant of rewritten)
        if (isShared(constant) || !needed.includes(constant)) kept.add(constant);
      rewritten = new Set();
    } else {
      return finish(code.slice(0, program.start) + body + code.slice(program.end), rewrite, path);
    }
  }
}

function finish(text: string, rewrite: Rewrite, path: string): Migrated {
  const { code } = rewrite.settings;
  const positionOf = positionsIn(code);
  const remarks = [...rewrite.remarks.values()]
    .sort((left, right) => left.at - right.at)
    .map(({ at, ...remark }) => ({ ...remark, line: positionOf(at).line }));
  if (text === code) return { code, converted: 0, remarks };
  const result = withImports(text, rewrite);
  if ('error' in parseModule(result, path, 'js'))
    throw new Unreadable('its conversion would not parse');
  return { code: result, converted: rewrite.converted, remarks };
}
