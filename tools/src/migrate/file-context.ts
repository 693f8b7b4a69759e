import type { CallExpression, Node, VariableDeclarator } from 'oxc-parser';
import type { Names } from '../syntax/names.js';
import { forEachChild } from '../syntax/walk.js';

/** What rewriting one piece of a file can ask about the file. */
export interface FileContext {
  readonly code: string;
  readonly isTypeScript: boolean;
  /** The quotation mark that the file prefers. */
  readonly quote: string;
  readonly names: Names;
  /** The names under which the files of this run export patterns of ts-pattern. */
  readonly exportedPatterns: ReadonlySet<string>;
  /** The constants that hold patterns, and must stay as they are. */
  readonly kept: ReadonlySet<VariableDeclarator>;
  /** Notes that a rewritten pattern refers to a constant, and whether that must be rewritten with it. */
  readonly refer: (constant: VariableDeclarator, isChanged: boolean) => void;
  /** The text of a node, with the chains inside it rewritten. */
  readonly text: (node: Node) => string;
}

/** Stands for an export of casewise until the file's free names are known. */
export const use = (name: string): string => `\0${name}\0`;

export const USES = /\0(\w+)\0/g;

/** The source from `start` to `end`, with the given nodes, which are in order, replaced. */
export function spliced(
  code: string,
  start: number,
  end: number,
  replaced: readonly (readonly [Node, string])[],
): string {
  let text = '';
  for (const [node, replacement] of replaced) {
    text += code.slice(start, node.start) + replacement;
    start = node.end;
  }
  return text + code.slice(start, end);
}

/** The arguments of a call as they are laid out, without its brackets, with some replaced. */
export function argumentsText(
  call: CallExpression,
  texts: readonly string[],
  { code }: FileContext,
): string {
  const opening = code.indexOf('(', call.typeArguments?.end ?? call.callee.end);
  return spliced(
    code,
    opening + 1,
    call.end - 1,
    call.arguments.map((node, index) => [node, texts[index] as string]),
  );
}

/** `wanted`, numbered if need be so that it is no word of `text`. */
export function unusedIn(text: string, wanted: string): string {
  const words = new Set(text.match(/[\w$]+/g));
  let name = wanted;
  for (let count = 2; words.has(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Whether a node, or any inside it, passes a test. */
export function contains(node: Node, test: (inner: Node) => boolean): boolean {
  let found = test(node);
  forEachChild(node, (child) => (found ||= contains(child, test)));
  return found;
}

/** Whether anything in a node comes from ts-pattern. */
export const mentionsPackage = (node: Node, names: Names): boolean =>
  contains(node, (inner) => inner.type === 'Identifier' && !!names.exportAt(inner));
