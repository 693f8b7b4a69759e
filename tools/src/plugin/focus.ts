import { escapeRegex } from '../../../src/engine/escape-regex.js';
import type { Imports } from '../syntax/imports.js';
import { lastFrom } from '../syntax/offsets.js';
import type { Focus } from '../syntax/walk.js';

/** The imports with which a call to compile can begin. */
const OPENERS = ['match', 'matchTag', 'matches', '*'];

/**
 * The nodes that matter even with no call in their text. Most may declare a name for the code around
 * them. The decorators of an exported class lie before its text.
 */
const ALWAYS_ENTERED = new Set([
  'BlockStatement',
  'CatchClause',
  'ClassDeclaration',
  'DoWhileStatement',
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'IfStatement',
  'LabeledStatement',
  'Program',
  'SwitchCase',
  'SwitchStatement',
  'TryStatement',
  'TSModuleBlock',
  'TSModuleDeclaration',
  'WhileStatement',
]);

/** Keeps a walk to the parts of a module whose text has one of some names. */
export function focusOnWords(code: string, names: readonly string[]): Focus {
  const words = names.map((name) => `(?<![\\w$])${escapeRegex(name)}(?![\\w$])`);
  // A name may also be spelt with an escape.
  const mention = new RegExp([...words, '\\\\u'].join('|'), 'g');
  const mentions = Array.from(code.matchAll(mention), ({ index }) => ({ start: index }));
  return ({ type, start, end }) =>
    ALWAYS_ENTERED.has(type) || (lastFrom(mentions, end - 1)?.start ?? -1) >= start;
}

/** Keeps a walk to the parts of a module that may hold a call to compile, or declare a name that it sees. */
export const focusOnCalls = (code: string, { names }: Imports): Focus =>
  focusOnWords(
    code,
    names.flatMap(({ name, local }) => (OPENERS.includes(name) ? [local] : [])),
  );
