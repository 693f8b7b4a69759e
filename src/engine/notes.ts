import { nodeOf } from './node.js';
import type { Notes } from './shape.js';

/** What has been said about a pattern, or about the one that it merely wraps. */
export function notesOf(pattern: unknown): Notes | undefined {
  const node = nodeOf(pattern);
  return node?.notes ?? (node?.kind === 'plain' ? notesOf(node.pattern) : undefined);
}
