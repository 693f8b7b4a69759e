import { describe } from '../../engine/describe.js';
import { isArray } from '../../engine/inspect-value.js';

/** A value's type, as the patterns `String`, `Array`, `Object` and the like divide them. */
export const typeOf = (value: unknown): string =>
  value === null ? 'null' : isArray(value) ? 'array' : typeof value;

/** Below this many helpers the answer is "perhaps", which is always safe. */
const DEEPEST = 8;

/** Whether a pattern could match some value of a type. */
export function admits(pattern: unknown, type: string, depth = 0): boolean {
  if (depth > DEEPEST) return true;
  const shape = describe(pattern);
  const inner = (part: unknown): boolean => admits(part, type, depth + 1);
  switch (shape.kind) {
    case 'literal':
      return typeOf(shape.value) === type;
    case 'type':
      return shape.name === type;
    case 'object':
    case 'entries':
      return type === 'object';
    case 'array':
    case 'some':
      return type === 'array';
    case 'anyOf':
      return shape.patterns.some(inner);
    case 'allOf':
      return shape.patterns.every(inner);
    case 'not':
      return !takesAll(shape.pattern, type);
    case 'bind':
      return inner(shape.pattern);
    case 'check':
      return inner(shape.base);
    case 'convert':
      return inner(shape.from);
    case 'lazy':
      return inner(shape.resolve());
    default:
      return true;
  }
}

function takesAll(pattern: unknown, type: string): boolean {
  const shape = describe(pattern);
  if (shape.kind === 'anyOf') return shape.patterns.some((option) => takesAll(option, type));
  return shape.kind === 'type' && shape.name === type;
}
