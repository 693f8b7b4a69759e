// What an editor shows while a match is half written.
import { describe, expect, test } from 'vitest';
import { open } from '../support/compiler.js';

const fields = Array.from({ length: 17 }, (_item, n) => `field${n}: string`).join('; ');
const tags = Array.from({ length: 11 }, (_item, n) => `event_number_${n}`);

const PRELUDE = `import { _, anyOf, bind, is, match, matcher, optional, otherwise } from 'casewise';
type Shape =
  | { kind: 'circle'; radius: number; style: { fill: 'red' | 'blue'; width?: number } }
  | { kind: 'square'; side: number }
  | { kind: 'dot' };
type Big = ${tags.map((tag) => `{ ${fields}; type: '${tag}' }`).join(' | ')};
enum Level { Low = 'low', Mid = 'mid', High = 'high' }
declare const shape: Shape, big: Big, list: string[], level: Level;
`;

const problemsIn = (code) => open({ 'main.ts': PRELUDE + code }).problems();

function offered(code) {
  const text = PRELUDE + code;
  const { service, pathOf } = open({ 'main.ts': text.replace('‸', '') });
  const found = service.getCompletionsAtPosition(pathOf('main.ts'), text.indexOf('‸'), {});
  return found?.entries.map(({ name }) => name).sort();
}

describe('completion before the handler is written', () => {
  test.each([
    'match(shape)',
    'match.exhaustive(shape)',
    'match.returns<number>()(shape)',
    'matcher<Shape>()',
    'matcher.exhaustive<Shape>()',
  ])('offers the tags that are left in %s, with the brackets open', (head) => {
    expect(offered(`${head}([{ kind: 'dot' }, (d) => 0], [{ kind: '‸'`)).toEqual([
      'circle',
      'square',
    ]);
  });

  test.each([
    [`(shape)([{ ‸ }]);`, ['kind', 'radius', 'side', 'style']],
    [`(shape)([{ style: bind('s', optional({ ‸ })) }]);`, ['fill', 'width']],
    [`(shape.kind)(['dot', () => 0], ['‸']);`, ['circle', 'square']],
    [`(level)([Level.Low, () => 0], ['‸']);`, ['high', 'mid']],
  ])('offers what fits in %s', (code, expected) => {
    expect(offered(`match.exhaustive${code}`)).toEqual(expected);
  });

  test('leaves a pair with no handler an error', () => {
    expect(problemsIn(`match(shape)([{ kind: 'dot' }], otherwise(() => 1));`)).toHaveLength(1);
  });
});

describe('errors', () => {
  test('name ten missing tags of large records', () => {
    const [{ message }] = problemsIn(`match.exhaustive(big)([{ type: '${tags[0]}' }, () => 1]);`);
    for (const tag of tags.slice(1)) expect(message.split('\n')[0]).toContain(`"${tag}"`);
    expect(message).not.toContain('field0');
  });

  test('say that an object pattern does not match an array', () => {
    const problems = problemsIn(`match.exhaustive(list)([{ length: 0 }, () => 1], [_, () => 2]);`);
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/object pattern does not match an array/),
    ]);
  });

  test('are one short line for forgotten brackets', () => {
    const [{ message }, ...others] = problemsIn(
      `match.exhaustive(shape.kind)('dot', () => 1, 'square', () => 2);`,
    );
    expect(message.length).toBeLessThan(250);
    expect(others).toEqual([]);
  });
});

test('a generic handler that is passed by name gives its own result', () => {
  const code = `const wrap = <T>(value: T) => ({ value });
const side: number | undefined = match(shape)([{ kind: 'square' }, wrap], otherwise(() => undefined))?.value.side;`;
  expect(problemsIn(code)).toEqual([]);
});
