import { describe } from '../../engine/describe.js';
import { spreadOf, type Test } from '../../engine/node.js';
import { prepare } from '../../plan/prepare.js';

/** Whether a pattern runs none of the user's code, and looks at most `levels` into a value. */
function isShallow(pattern: unknown, levels: number): boolean {
  const shape = describe(pattern);
  const inner = (part: unknown): boolean => levels > 0 && isShallow(part, levels - 1);
  switch (shape.kind) {
    case 'literal':
    case 'type':
      return true;
    case 'check':
      return !!shape.pure && isShallow(shape.base, levels);
    case 'object':
      return !shape.rest && shape.fields.every(([, field]) => inner(field));
    case 'array':
      return shape.items.every((item) => inner(spreadOf(item)?.guard ?? item));
    default:
      return false;
  }
}

/**
 * A test that spares a valid part the walk. Only a shallow pattern has one, since a part that fails it is
 * read again.
 */
export const quickTest = (pattern: unknown): Test | undefined =>
  isShallow(pattern, 1) ? prepare(pattern) : undefined;
