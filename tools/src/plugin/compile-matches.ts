import { LeftAlone } from '../syntax/left-alone.js';
import { Evaluations, type Context, type Pieces } from './evaluations.js';
import type { CallSyntax } from './read-calls.js';
import { conditionCode, TestWriter } from './write-test.js';

/** `matches(pattern, value)`, as a condition. */
export function compileMatches(
  call: Extract<CallSyntax, { kind: 'matches' }>,
  context: Context,
): Pieces {
  const sketch = context.reader.read(call.pattern);
  if (sketch.holes[0]?.node === call.pattern)
    throw new LeftAlone('the pattern is known only at run time');
  const evaluations = new Evaluations(context);
  for (const { name, node } of sketch.holes) evaluations.assign(name, node);
  const tests = new TestWriter(evaluations.add('value', call.value), [sketch], context);
  return [...evaluations.parts, tests.setup, conditionCode(tests.write(sketch))];
}
