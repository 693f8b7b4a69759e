import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './project.js';

test.each([
  ['@babel/preset-env', 'js'],
  ['module:@react-native/babel-preset', 'ts'],
])('Jest runs compiled code, fully covered, with %s', (preset, extension) => {
  const app = project({
    'package.json': '{ "jest": { "coverageReporters": ["json-summary"] } }',
    'babel.config.json': JSON.stringify({ presets: [preset], plugins: ['casewise-tools/babel'] }),
    [`reduce.${extension}`]: `import { anyOf, match } from 'casewise';
      export const Kind = { Add: 'add', Drop: 'drop', Reset: 'reset' };
      export const reduce = (action) => match.exhaustive(action)(
        [{ type: Kind.Add }, ({ n }) => n + 1],
        [{ type: anyOf(Kind.Drop, Kind.Reset) }, () => { throw new Error('on line 5'); }],
      );`,
    'reduce.test.js': `import { Kind, reduce } from './reduce';
      test('reduce', () => {
        expect(String(reduce)).toContain('_cw');
        expect(reduce({ type: Kind.Add, n: 1 })).toBe(2);
        expect.assertions(3);
        try { reduce({ type: Kind.Drop }); } catch ({ stack }) { expect(stack).toMatch(/on line 5\\n.*reduce\\.${extension}:5:/); }
      });`,
  });
  const jest = join(import.meta.dirname, 'node_modules/jest/bin/jest.js');
  expect(app.node(jest, '--coverage', '--no-cache', '--no-watchman')).toContain('1 passed');
  const { total } = JSON.parse(app.read('coverage/coverage-summary.json'));
  for (const kind of ['statements', 'branches', 'functions', 'lines'])
    expect(total[kind].pct, kind).toBe(100);
});
