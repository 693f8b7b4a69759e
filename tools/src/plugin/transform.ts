import MagicString from 'magic-string';
import type { CallExpression, Node } from 'oxc-parser';
import { getOrCreate } from '../../../src/engine/get-or-create.js';
import { LeftAlone } from '../syntax/left-alone.js';
import { Names } from '../syntax/names.js';
import { forEachChild, parseModule, positionsIn, unwrap } from '../syntax/parse.js';
import { compileMatchTag } from './compile-match-tag.js';
import { compileMatch } from './compile-match.js';
import { compileMatches } from './compile-matches.js';
import type { Context, Pieces } from './evaluations.js';
import { Hoisted } from './hoisted.js';
import { isOpening, readCall, type CallSyntax } from './read-calls.js';
import { PatternReader } from './read-pattern.js';
import { splice } from './splice.js';
import { declareIn, ownerIn, type Owner } from './temporaries.js';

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

const IMPORT = /\bfrom\s*(?:\/\*[^]*?\*\/\s*)?['"]casewise['"]/;

/** The parents in which a statement may run on from the one before it. */
const STATEMENT_LISTS = ['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'TSModuleBlock'];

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
export function transform(code: string, id: string): Transformed {
  const parsed = IMPORT.test(code) && parseModule(code, id, 'js');
  if (!parsed || 'error' in parsed) return { code, map: null, skipped: [] };

  const names = new Names(parsed.program, 'casewise');
  const reader = new PatternReader(names, new Hoisted(code, names));
  const source = new MagicString(code);
  const positionOf = positionsIn(code);
  const skipped: Skipped[] = [];
  const variables = new Map<Node, string[]>();
  const statementStarts = new Set<number>();

  /** Replaces a call if it can, and returns the parts of it that are still to be looked through. */
  function replace(node: CallExpression, owner: Owner): Node[] | undefined {
    const call = readCall(node, names);
    if (!call) return undefined;
    const own: string[] = [];
    const temporary = (): string => {
      own.push(reader.hoisted.fresh());
      return own.at(-1) as string;
    };
    const pieces = compileCall(call, { reader, temporary });
    const lead = statementStarts.has(node.start) ? ';' : '';
    if (!own.length) splice(source, node, pieces);
    else if (owner) splice(source, node, [`${lead}(`, ...pieces, ')']);
    else splice(source, node, [`((${own.join(', ')}) => (`, ...pieces, '))()']);
    if (owner && own.length) getOrCreate(variables, owner, () => []).push(...own);
    return pieces.filter((piece) => typeof piece !== 'string');
  }

  function visitCall(node: CallExpression, owner: Owner, isCalled: boolean): Node[] | undefined {
    try {
      if (!isCalled && isOpening(node, names))
        throw new LeftAlone('its cases do not follow in place');
      return replace(node, owner);
    } catch (error) {
      if (!(error instanceof LeftAlone)) throw error;
      skipped.push({ ...positionOf(node.start), reason: error.message });
      return undefined;
    }
  }

  function visit(node: Node, owner: Owner, isCalled = false): void {
    const kept = node.type === 'CallExpression' && visitCall(node, owner, isCalled);
    if (kept) return kept.forEach((piece) => visit(piece, owner));
    const isList = STATEMENT_LISTS.includes(node.type);
    forEachChild(node, (child, key) => {
      if (isList && child.type === 'ExpressionStatement') statementStarts.add(child.start);
      const calls =
        node.type === 'CallExpression'
          ? key === 'callee' && !node.optional
          : isCalled && unwrap(node) !== node;
      visit(child, ownerIn(node, key, owner), calls);
    });
  }

  const [firstImport] = names.imports;
  if (firstImport) visit(parsed.program, parsed.program);
  if (!firstImport || !source.hasChanged()) return { code, map: null, skipped };

  // Outer owners go first, as an arrow's body may end where that of the arrow around it does.
  for (const [owner, own] of [...variables].sort(([left], [right]) => left.start - right.start))
    declareIn(source, owner, own);
  source.append(reader.hoisted.declarations);
  source.appendLeft(firstImport.start, reader.hoisted.importCode);
  const {
    version,
    sources,
    sourcesContent,
    names: mapped,
    mappings,
  } = source.generateMap({ source: id, includeContent: true, hires: 'boundary' });
  return {
    code: source.toString(),
    map: { version, sources, sourcesContent: sourcesContent as string[], names: mapped, mappings },
    skipped,
  };
}

/** A line for a bundler's log. */
export const describeSkipped = (id: string, { line, column, reason }: Skipped): string =>
  `${id}:${line}:${column}: this call is not compiled, as ${reason}`;
