import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Leftovers } from './comments.js';
import { GAP, type Pieces } from './evaluations.js';

/** Replaces the text of a call around what is `kept` by its leftovers, between `opening` and `closing`. */
function blank(
  source: MagicString,
  leftovers: Leftovers,
  call: Node,
  kept: readonly Node[],
  [opening, closing]: [string, string],
): void {
  let from = call.start;
  // Minified code may have a keyword right before the call, as in `return(matches)(…)`.
  const space = /[\w$]/.test(source.original.charAt(from - 1)) ? ' ' : '';
  for (const { start, end } of kept.toSorted((left, right) => left.start - right.start)) {
    const left = leftovers.between(from, start);
    source.update(from, start, from === call.start ? space + opening + left : left);
    from = end;
  }
  source.update(from, call.end, leftovers.between(from, call.end) + closing);
}

/**
 * Replaces a call by `pieces`, and returns those that are kept of the source. They are moved rather than
 * copied, so the source map knows them, and calls inside them can be replaced afterwards. The call's own
 * ends stay where they are.
 */
export function splice(
  source: MagicString,
  leftovers: Leftovers,
  call: Node,
  pieces: Pieces,
): Node[] {
  const kept: Node[] = [];
  /** The new code before each of those. */
  const leads: string[] = [];
  /** The new code that stays on the line where each of those ends. */
  const tails = new Map<Node, string>();
  let code = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      code += piece;
    } else if (piece === GAP) {
      const last = kept.at(-1) as Node;
      tails.set(last, (tails.get(last) ?? '') + code);
      code = '';
    } else {
      kept.push(piece);
      leads.push(code + leftovers.annotationAt(piece.start));
      code = '';
    }
  }
  blank(source, leftovers, call, kept, [leads[0] as string, code]);
  for (const [{ end }, tail] of tails) source.appendLeft(end, tail);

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
