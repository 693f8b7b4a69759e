import { namesOf } from '../../../src/engine/captures.js';
import { describe } from '../../../src/engine/describe.js';
import { spreadOf, type Name } from '../../../src/engine/node.js';

/** The names that a pattern captures, in the order in which the engine's captures list them. */
export function namesInOrder(pattern: unknown): Name[] {
  const shape = describe(pattern);
  switch (shape.kind) {
    case 'bind':
      return [...namesInOrder(shape.pattern), shape.name];
    case 'object':
      return [
        ...shape.fields.flatMap(([, field]) => namesInOrder(field)),
        ...(shape.rest?.names ?? []),
      ];
    case 'array':
      return shape.items.flatMap((item) => (spreadOf(item) ? namesOf(item) : namesInOrder(item)));
    case 'allOf':
      return shape.patterns.flatMap(namesInOrder);
    case 'some':
      return namesInOrder(shape.pattern);
    default:
      return namesOf(pattern);
  }
}
