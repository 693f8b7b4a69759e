import { describe } from '../../engine/describe.js';
import { scalarOf, type Scalar } from './scalars.js';

export type Ask = Scalar | 'array' | 'object' | 'foreign';

const DEEPEST = 8;

/** What a pattern asks for in so many words, among the things that text can be read as. */
export function asksOf(pattern: unknown, depth = 0): Ask[] {
  if (depth > DEEPEST) return [];
  const shape = describe(pattern);
  const inner = (part: unknown): Ask[] => asksOf(part, depth + 1);
  const scalar = scalarOf(shape);
  if (scalar) return [scalar];
  switch (shape.kind) {
    case 'type':
      return shape.name === 'array' || shape.name === 'object' ? [shape.name] : [];
    case 'array':
    case 'some':
      return ['array'];
    case 'object':
    case 'entries':
      return ['object'];
    case 'anyOf':
    case 'allOf':
      return shape.patterns.flatMap(inner);
    case 'bind':
      return inner(shape.pattern);
    case 'check':
      return inner(shape.base);
    case 'convert':
      return inner(shape.syntax === 'text' ? shape.to : shape.from);
    case 'lazy':
      return inner(shape.resolve());
    case 'foreign':
      return ['foreign'];
    default:
      return [];
  }
}

/** Whether a name is split where this pattern stands. Another library's schema may ask for anything. */
export const nests = (pattern: unknown): boolean =>
  asksOf(pattern).some((ask) => ask === 'object' || ask === 'array' || ask === 'foreign');
