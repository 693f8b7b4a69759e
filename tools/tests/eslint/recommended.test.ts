import { ESLint } from 'eslint';
import { ESLint as ESLint10 } from 'eslint-10';
import { expect, test } from 'vitest';
import { open } from '../../../tests/support/compiler.js';
import { lint, recommended, suggested } from '../support/lint.js';

const PRELUDE = `import { _, anyOf, exact, match, matcher, matchTag, otherwise, schema } from 'casewise';
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number } | { kind: 'dot' };
enum Level { Low, High }
declare const shape: Shape, level: Level, list: string[], input: unknown;
const user = schema({ name: String });
`;

const linesOf = (messages) =>
  messages.map(({ line, ruleId, messageId }) =>
    [line - 5, ruleId.replace('casewise/', ''), messageId].join(' '),
  );

test('missing-cases names what is missing, and what it adds compiles', async () => {
  const code = `${PRELUDE}match.exhaustive(shape)([{ kind: 'dot' }, () => 0]);
matchTag(shape, 'kind')({ dot: () => 0, circle: () => 1 });
match.exhaustive(level)([Level.Low, () => 0]);
matcher.exhaustive<[boolean, boolean]>()([[true, _], () => 0], [[_, true], () => 0]);
matcher.exhaustive<string | Date | null>()([null, () => 0]);
`;
  const { messages } = await lint(code, recommended);
  expect(messages.map(({ message }) => message)).toEqual([
    "Missing cases: { kind: 'circle' }, { kind: 'square' }.",
    "Missing cases: { kind: 'square' }.",
    'Missing cases: Level.High.',
    'Missing cases: [false, false].',
    'Missing cases: String, Date.',
  ]);
  expect(open({ 'main.ts': suggested(code, messages) }).problems()).toEqual([]);
});

test.each([
  [9, ESLint],
  [10, ESLint10],
])(
  'ESLint %i reports unchecked matches and misleading patterns, and nothing else',
  async (_version, Linter) => {
    const code = `${PRELUDE}match(shape)([{ kind: 'dot' }, () => 0], [_, () => 1]);
match(level)([Level.Low, () => 0], [Level.High, () => 1]);
match(list)([{ length: 0 }, () => 0], otherwise(() => 1));
match(input)([{}, () => 0], otherwise(() => 1));
schema({ ...user, age: Number });
match(input)([anyOf('a', 'b', 'a'), () => 0], otherwise(() => 1));
match(shape);
match(input)([exact({}), () => 0], [{ length: 0 }, () => 0], [{ ..._ }, () => 0], otherwise(() => 1));
match.exhaustive(shape)([{ kind: 'dot' }, () => 0], [_, () => 1]);
`;
    const { messages } = await lint(code, recommended, { Linter });
    expect(linesOf(messages)).toEqual([
      '1 checked-match wildcard',
      '2 checked-match noFallback',
      '3 no-misleading-pattern forArray',
      '4 no-misleading-pattern empty',
      '5 no-misleading-pattern spread',
      '6 no-misleading-pattern repeated',
      '7 no-misleading-pattern noCases',
    ]);
    const cures = messages.filter(
      ({ suggestions, messageId }) => suggestions && messageId !== 'spread',
    );
    expect(suggested(code, cures).split('\n').slice(5, 11)).toEqual([
      `match(shape)([{ kind: 'dot' }, () => 0], otherwise(() => 1));`,
      'match.exhaustive(level)([Level.Low, () => 0], [Level.High, () => 1]);',
      'match(list)([[], () => 0], otherwise(() => 1));',
      'match(input)([Object, () => 0], otherwise(() => 1));',
      'schema({ ...user, age: Number });',
      `match(input)([anyOf('a', 'b'), () => 0], otherwise(() => 1));`,
    ]);
    expect(messages[4].suggestions[0].desc).toBe('Use `fields(user)`.');
  },
);

test('a rule that needs types says so, once', async () => {
  const code = `${PRELUDE}match.exhaustive(level)([_, () => 0]);\nmatch.exhaustive(shape)([_, () => 0]);`;
  const { messages } = await lint(code, recommended, { isTyped: false });
  expect(linesOf(messages)).toEqual(['1 missing-cases needsTypes']);
});
