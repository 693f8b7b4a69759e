import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { programs } from '../../bench/types/programs.js';
import { instantiations } from '../support/compiler.js';
import { isFull } from '../support/property.js';

test.each(programs)('$name: at most $budget instantiations', ({ source, budget }) => {
  expect(instantiations(source('casewise'))).toBeLessThanOrEqual(budget);
});

const slowCompilers = isFull ? ['typescript-5.4', 'typescript-5', 'typescript'] : [];
const settings = [...slowCompilers, 'typescript-7'].flatMap((compiler) => [
  [compiler, false],
  [compiler, true],
]);

test.each(settings)(
  'the declarations and type tests pass on %s, with the stricter options %s',
  async (compiler, stricter) => {
    const flags = ['--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'].flatMap((flag) => [
      flag,
      String(stricter),
    ]);
    const run = promisify(execFile)(process.execPath, [
      `node_modules/${compiler}/bin/tsc`,
      '--project',
      compiler === 'typescript-5.4' ? 'type-tests/tsconfig.5.4.json' : 'type-tests',
      ...flags,
    ]);
    expect(await run.catch((failure) => failure)).toEqual({ stdout: '', stderr: '' });
  },
);

test('twice the cases on independent flags take at most three times the instantiations', () => {
  const [eight, sixteen] = programs
    .slice(-2)
    .map(({ source }) => instantiations(source('casewise')));
  expect(sixteen).toBeLessThanOrEqual(3 * eight);
});

test("the type tests on other libraries' types pass, with declarations", async () => {
  const run = promisify(execFile)(process.execPath, [
    'node_modules/typescript-5/bin/tsc',
    '--project',
    'type-tests/peers',
  ]);
  expect(await run.catch((failure) => failure)).toEqual({ stdout: '', stderr: '' });
});
