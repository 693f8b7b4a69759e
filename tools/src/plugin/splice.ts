import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Pieces } from './evaluations.js';

/** The line breaks in a stretch of the source, so that what follows it stays on its line. */
const breaksIn = (text: string): string => text.replace(/[^\n]+/g, '');

/**
 * Replaces a call by `pieces`. What is kept of the source is moved rather than copied, so the source
 * map knows it, and calls inside it can be replaced afterwards. The call's own ends stay where they are.
 */
export function splice(source: MagicString, call: Node, pieces: Pieces): void {
  const kept = pieces.filter((piece) => typeof piece !== 'string');
  const inSourceOrder = kept.toSorted((left, right) => left.start - right.start);
  const glue = [''];
  for (const piece of pieces)
    glue.push(typeof piece === 'string' ? `${glue.pop() as string}${piece}` : '');

  const edges = [call.start, ...inSourceOrder.flatMap(({ start, end }) => [start, end]), call.end];
  for (let index = 0; index < edges.length; index += 2) {
    const [start, end] = edges.slice(index, index + 2) as [number, number];
    const before = index === 0 ? (glue[0] as string) : '';
    const after = end === call.end ? (glue.at(-1) as string) : '';
    if (start < end)
      source.update(start, end, before + breaksIn(source.original.slice(start, end)) + after);
  }

  // The first piece is first in the source too. Any other that is wanted sooner goes before the next that stays.
  const moves: [node: Node, before: Node][] = [];
  let next: Node | undefined;
  for (const [index, node] of [...kept.entries()].reverse()) {
    if (index > 0) source.prependRight(node.start, glue[index] as string);
    if (next && node.start > next.start) moves.push([node, next]);
    else next = node;
  }
  for (const [node, before] of moves.reverse()) source.move(node.start, node.end, before.start);
}
