import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Leftovers } from './comments.js';
import { GAP, type Pieces } from './evaluations.js';

/** A piece of the source that is kept, with the new code before and after it. */
interface Kept {
  readonly node: Node;
  readonly lead: string;
  tail: string;
}

/** Shares out the new code among the kept pieces, and gives what is left for the end of the call. */
function arrange(pieces: Pieces, leftovers: Leftovers): [kept: Kept[], closing: string] {
  const kept: Kept[] = [];
  let code = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      code += piece;
      continue;
    }
    if (piece === GAP) (kept.at(-1) as Kept).tail += code;
    else kept.push({ node: piece, lead: code + leftovers.annotationAt(piece.start), tail: '' });
    code = '';
  }
  return [kept, code];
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
  const [kept, closing] = arrange(pieces, leftovers);
  const [first, ...others] = kept as [Kept, ...Kept[]];

  // The first piece is first in the source too. Minified code may have a keyword right before the call.
  const space = /[\w$]/.test(source.original.charAt(call.start - 1)) ? ' ' : '';
  const opening = space + first.lead + leftovers.between(call.start, first.node.start);
  source.update(call.start, first.node.start, opening);
  let from = first.node.end;
  for (const { node, lead } of others.toSorted(
    (left, right) => left.node.start - right.node.start,
  )) {
    // A lead takes the place of the character before its piece, so that the source map has it on that line.
    if (from < node.start - 1)
      source.update(from, node.start - 1, leftovers.between(from, node.start));
    source.update(node.start - 1, node.start, lead);
    from = node.end;
  }
  source.update(from, call.end, leftovers.between(from, call.end) + closing);
  for (const { node, tail } of kept) source.appendLeft(node.end, tail);

  // A piece that is wanted sooner goes before the next that stays.
  const moves: [node: Node, before: Node][] = [];
  let next: Node | undefined;
  for (const { node } of others.toReversed()) {
    if (next && node.start > next.start) moves.push([node, next]);
    else next = node;
  }
  for (const [node, before] of moves.reverse())
    source.move(node.start - 1, node.end, before.start - 1);
  return kept.map(({ node }) => node);
}
