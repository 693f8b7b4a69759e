import type { Context, Pieces } from './evaluations.js';
import { LeftAlone, type CallSyntax } from './read-calls.js';
import { writeChooser } from './write-chooser.js';

/** `matches(pattern, value)`, as a call of a hoisted function. */
export function compileMatches(
  { pattern, value }: Extract<CallSyntax, { kind: 'matches' }>,
  { reader }: Context,
): Pieces {
  const sketch = reader.read(pattern);
  if (sketch.isHole) throw new LeftAlone('the pattern is known only at run time');
  const chooser = writeChooser(
    [{ sketch, captures: false, accept: () => 'return true;' }],
    'return false;',
    reader,
  );
  return [`${chooser}(`, ...sketch.holes.flatMap((hole) => [hole, ', ']), value, ')'];
}
