import { LeftAlone } from '../syntax/left-alone.js';
import type { Context, Pieces } from './evaluations.js';
import type { CallSyntax } from './read-calls.js';
import { writeTest } from './write-test.js';

/** `matches(pattern, value)`, as a call of a hoisted function. */
export function compileMatches(
  { pattern, value }: Extract<CallSyntax, { kind: 'matches' }>,
  { reader }: Context,
): Pieces {
  const sketch = reader.read(pattern);
  if (sketch.isHole) throw new LeftAlone('the pattern is known only at run time');
  const test = writeTest(sketch, { captures: false }, reader);
  return [`${test}(`, ...sketch.holes.flatMap((hole) => [hole, ', ']), value, ')'];
}
