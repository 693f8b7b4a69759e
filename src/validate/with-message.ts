import { notesOf } from '../engine/notes.js';
import type { Built } from '../infer/pattern/built.js';
import type { AnyPattern, Hinted, Placed } from '../infer/pattern/hint.js';
import type { Message } from '../engine/issue.js';
import { remarked } from '../patterns/noted.js';

/**
 * `pattern`, whose issues have `message`: a string, or a function of the issue. It words a missing key
 * too. The innermost message wins.
 *
 * @example
 * parse({ name: withMessage(text(2), 'Enter your name') }, {}); // throws name: Enter your name
 */
export function withMessage<const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Value, P>,
  message: Message,
): Built<{ same: P }> & Placed<Value, P>;
export function withMessage(pattern: unknown, message: Message): unknown {
  if (typeof message !== 'string' && typeof message !== 'function') {
    throw new TypeError('withMessage: the message must be a string or a function');
  }
  return remarked(pattern, { message: notesOf(pattern)?.message ?? message });
}
