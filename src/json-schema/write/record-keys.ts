import { describe, isWildcard } from '../../engine/describe.js';
import type { Keywords } from '../../engine/shape.js';
import { finite, integer } from '../../patterns/refinements/numbers.js';
import type { Path } from '../../plan/find-tags.js';
import { admits } from '../../validate/explain/admits-type.js';
import { expectation } from '../../validate/wording.js';
import { inexpressible } from './inexpressible.js';
import { anyOfSchemas } from './merge-schemas.js';

const INTEGER = '^(?:0|-?[1-9]\\d*|-?[1-9](?:\\.\\d+)?e\\+\\d+)$';
const FINITE = '^(?:0|-?(?:[1-9]\\d*|(?:0|[1-9]\\d*)\\.\\d*[1-9])(?:e[+-]\\d+)?)$';
const NUMBER = `${FINITE}|^(?:NaN|-?Infinity)$`;

/** The keys that a record's pattern takes: as strings, or as the numbers that they spell. */
export function keySchema(
  pattern: unknown,
  write: (pattern: unknown) => Keywords,
  path: Path,
): Keywords {
  const shape = describe(pattern);
  if (!admits(pattern, 'number') || isWildcard(shape)) return write(pattern);
  if (shape.kind === 'bind') return keySchema(shape.pattern, write, path);
  if (shape.kind === 'anyOf')
    return anyOfSchemas(shape.patterns.map((option) => keySchema(option, write, path)));
  if (shape.kind === 'literal') return { const: String(shape.value) };
  if (shape.kind === 'type') return { pattern: NUMBER };
  if (shape === describe(finite)) return { pattern: FINITE };
  if (shape === describe(integer)) return { pattern: INTEGER };
  if (admits(pattern, 'string')) return anyOfSchemas([write(pattern), { pattern: NUMBER }]);
  throw inexpressible(`keys that spell ${expectation(pattern)}`, path);
}
