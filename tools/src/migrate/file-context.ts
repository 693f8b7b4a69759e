import type { CallExpression, Node } from 'oxc-parser';
import type { Names } from '../syntax/names.js';
import type { Knowledge } from './knowledge.js';
import type { Span } from './units.js';

/** What rewriting one piece of a file can ask about the file. */
export interface FileContext {
  readonly code: string;
  readonly isTypeScript: boolean;
  /** The quotation mark that the file prefers. */
  readonly quote: string;
  readonly names: Names;
  readonly knowledge: Knowledge;
  /** The text of a node, with the units inside it rewritten. */
  readonly text: (node: Node) => string;
}

/** The source from `start` to `end`, with the given spans, which are in order, replaced. */
export function spliced(
  code: string,
  start: number,
  end: number,
  replaced: readonly (readonly [Span, string])[],
): string {
  let text = '';
  for (const [span, replacement] of replaced) {
    text += code.slice(start, span.start) + replacement;
    start = span.end;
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

/** The white space at the start of the line that holds an offset. */
export const indentAt = (code: string, at: number): string =>
  /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', at - 1) + 1, at))?.[0] ?? '';
