import { expect, test } from 'vitest';
import { ONCE, TWICE } from '../../../tests/support/selections.js';
import { sameBothWays } from '../support/run.js';

const IMPORT = `import { _, allOf, anyOf, bind, every, exact, is, isNil, match, not, optional, record, select, some } from 'casewise';`;

test.each(ONCE)('%s selects the same from %s', async (pattern, value, selected) => {
  const { returned, skipped } = await sameBothWays(`${IMPORT}export default () => [
    match(${value})([${pattern}, (first) => first]),
    match(${value})(is(${pattern}, (...given) => given.length, (...given) => given)),
  ];`);
  expect([returned[0], skipped]).toStrictEqual([selected, []]);
});

test.each(TWICE)('%s is the same TypeError', async (pattern, value) =>
  expect(
    await sameBothWays(`${IMPORT}export default () => match(${value})([${pattern}, () => 0]);`),
  ).toMatchObject({ thrown: 'TypeError: A case has two selects' }),
);
