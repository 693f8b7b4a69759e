import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Pieces } from './evaluations.js';

/** The line breaks in a stretch of the source, so that what follows it stays on its line. */
const breaksIn = (text: string): string => text.replace(/[^\n]+/g, '');

/** Replaces the text of a call around what is `kept` by its line breaks, between `opening` and `closing`. */
function blank(
  source: MagicString,
  call: Node,
  kept: readonly Node[],
  [opening, closing]: [string, string],
): void {
  let from = call.start;
  for (const { start, end } of kept.toSorted((left, right) => left.start - right.start)) {
    const breaks = breaksIn(source.original.slice(from, start));
    source.update(from, start, from === call.start ? opening + breaks : breaks);
    from = end;
  }
  source.update(from, call.end, breaksIn(source.original.slice(from, call.end)) + closing);
}

/**
 * Replaces a call by `pieces`, and returns those that are kept of the source. They are moved rather than
 * copied, so the source map knows them, and calls inside them can be replaced afterwards. The call's own
 * ends stay where they are.
 */
export function splice(source: MagicString, call: Node, pieces: Pieces): Node[] {
  const kept: Node[] = [];
  /** The new code before each of those. */
  const leads: string[] = [];
  let code = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      code += piece;
    } else {
      kept.push(piece);
      leads.push(code);
      code = '';
    }
  }
  blank(source, call, kept, [leads[0] as string, code]);

  // The first piece is first in the source too. Any other that is wanted sooner goes before the next that stays.
  const moves: [node: Node, before: Node][] = [];
  let next: Node | undefined;
  for (let index = kept.length - 1; index > 0; index--) {
    const node = kept[index] as Node;
    source.prependRight(node.start, leads[index] as string);
    if (next && node.start > next.start) moves.push([node, next]);
    else next = node;
  }
  for (const [node, before] of moves.reverse()) source.move(node.start, node.end, before.start);
  return kept;
}
