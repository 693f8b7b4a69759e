import MagicString from 'magic-string';
import type { CallExpression, ImportDeclaration, Node } from 'oxc-parser';
import { escapeRegex } from '../../../src/engine/escape-regex.js';
import { getOrCreate } from '../../../src/engine/get-or-create.js';
import type { Options } from '../bundlers/options.js';
import { importsOf } from '../syntax/imports.js';
import { LeftAlone } from '../syntax/left-alone.js';
import { Names } from '../syntax/names.js';
import { positionsIn } from '../syntax/offsets.js';
import { parseModule, staticKey } from '../syntax/parse.js';
import { walk } from '../syntax/walk.js';
import { Leftovers } from './comments.js';
import { compileMatchTag } from './compile-match-tag.js';
import { compileMatch } from './compile-match.js';
import { compileMatches } from './compile-matches.js';
import type { Context, Pieces } from './evaluations.js';
import { focusOnCalls } from './focus.js';
import { Hoisted } from './hoisted.js';
import { hostOf, type Host } from './host.js';
import { isOpening, readCall, type CallSyntax } from './read-calls.js';
import { PatternReader } from './read-pattern.js';
import { splice } from './splice.js';
import { isCalled, startsStatement } from './surroundings.js';
import { declareIn, keywordFor, ownerOf } from './temporaries.js';
import { dropUnusedImports } from './unused-imports.js';

/** A call that was not compiled. It works as it did. */
export interface Skipped {
  /** Both are counted from 1. */
  readonly line: number;
  readonly column: number;
  readonly reason: string;
}

export interface Transformed {
  readonly code: string;
  /** A source map, version 3, or `null` where nothing was changed. */
  readonly map: {
    version: number;
    sources: string[];
    sourcesContent?: string[];
    names: string[];
    mappings: string;
  } | null;
  readonly skipped: Skipped[];
}

const importOfAny = (sources: readonly string[]): RegExp =>
  new RegExp(`\\bfrom\\s*(?:/\\*[^]*?\\*/\\s*)?['"](?:${sources.map(escapeRegex).join('|')})['"]`);

function compileCall(call: CallSyntax, context: Context): Pieces {
  if (call.kind === 'match') return compileMatch(call, context);
  return call.kind === 'matchTag' ? compileMatchTag(call, context) : compileMatches(call, context);
}

/**
 * Compiles the inline `match`, `matchTag` and `matches` calls of a module to plain code that does the
 * same. `id` is the file's name, which tells TypeScript and JSX. A module that does not import
 * casewise, or does not parse, comes back as it is.
 *
 * @example
 * const source = "import { matches } from 'casewise'; matches({ id: Number }, input);";
 * transform(source, 'example.js').skipped; // => []
 */
export function transform(
  code: string,
  id: string,
  options?: Pick<Options, 'from' | 'mangleProps'>,
): Transformed {
  return transformFor(hostOf(options), code, id);
}

function checkKeys(call: Node, renames: (key: string) => boolean): void {
  walk(call, (node) => {
    const key =
      node.type === 'Property' ? staticKey(node.key, node.computed) : staticKey(node, true);
    if (key && renames(key)) throw new LeftAlone(`the bundler may rename ${key}`);
    return undefined;
  });
}

export function transformFor({ sources, renames }: Host, code: string, id: string): Transformed {
  const parsed = importOfAny(sources).test(code) && parseModule(code, id, 'js');
  if (!parsed || 'error' in parsed) return { code, map: null, skipped: [] };

  const { program } = parsed;
  const imports = importsOf(program, sources);
  const [firstImport] = imports.statements;
  if (!firstImport) return { code, map: null, skipped: [] };

  const focus = focusOnCalls(code, imports);
  const names = new Names(program, imports, focus);
  const hoisted = new Hoisted(code);
  const reader = new PatternReader(names, hoisted);
  const source = new MagicString(code);
  const leftovers = new Leftovers(code, parsed.comments());
  const positionOf = positionsIn(code);
  const skipped: Skipped[] = [];
  const variables = new Map<Node, string[]>();
  const replaced = new Map<Node, Node[]>();

  /** Replaces a call if it can, and returns the parts of it that are still to be looked through. */
  function replace(node: CallExpression, ancestors: readonly Node[]): Node[] | undefined {
    const call = readCall(node, names);
    if (!call) return undefined;
    if (renames) checkKeys(node, renames);
    const own: string[] = [];
    const declare = (name: string): string => {
      own.push(name);
      return name;
    };
    const pieces = compileCall(call, { reader, hoisted, leftovers, declare });
    const owner = ownerOf(node, ancestors);
    if (!owner)
      return splice(source, leftovers, node, [`((${own.join(', ')}) => (`, ...pieces, '))()']);
    getOrCreate(variables, owner, () => []).push(...own);
    return splice(source, leftovers, node, [
      startsStatement(node, ancestors) ? ';(' : '(',
      ...pieces,
      ')',
    ]);
  }

  function visit(node: Node, ancestors: readonly Node[]): Node[] | undefined {
    if (node.type !== 'CallExpression') return undefined;
    try {
      if (isOpening(node, names) && !isCalled(node, ancestors))
        throw new LeftAlone('its cases do not follow in place');
      const kept = replace(node, ancestors);
      if (kept) replaced.set(node, kept);
      return kept;
    } catch (error) {
      if (!(error instanceof LeftAlone)) throw error;
      skipped.push({ ...positionOf(node.start), reason: error.message });
      return undefined;
    }
  }

  walk(program, visit, focus);
  if (!source.hasChanged()) return { code, map: null, skipped };

  dropUnusedImports(
    source,
    program,
    imports.statements as ImportDeclaration[],
    replaced,
    leftovers,
  );
  const keyword = keywordFor(program);
  // Outer owners go first, as an arrow's body may end where that of the arrow around it does.
  for (const [owner, own] of [...variables].sort(([left], [right]) => left.start - right.start))
    declareIn(source, owner, own, keyword);
  source.appendLeft(firstImport.start, hoisted.importCode);
  const {
    version,
    sources: files,
    sourcesContent,
    names: mapped,
    mappings,
  } = source.generateMap({ source: id, includeContent: true, hires: 'boundary' });
  return {
    // What is hoisted has no source, so the map can end before it.
    code: source.toString() + hoisted.declarations,
    map: {
      version,
      sources: files,
      sourcesContent: sourcesContent as string[],
      names: mapped,
      mappings,
    },
    skipped,
  };
}
