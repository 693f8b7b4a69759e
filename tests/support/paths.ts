import { _, match, matcher, matches, schema, type, validate } from 'casewise';
import { compile } from 'casewise/compile';
import { describe, expect, test } from 'vitest';

const attempt = (run) => {
  try {
    return run();
  } catch (error) {
    return String(error);
  }
};

/** The distinct answers of every way to apply a pattern. There should be one. */
export function answers(pattern, value) {
  const cases = [
    [pattern, () => true],
    [_, () => false],
  ];
  const paths = [
    () => matches(pattern, value),
    () => type(pattern)(value),
    () => schema(pattern)(value),
    () => compile(type(pattern))(value),
    () => validate(pattern, value).ok,
    () => match(value)(...cases),
    () => matcher()(...cases)(value),
    () => compile(matcher()(...cases))(value),
  ];
  return [...new Set(paths.map(attempt))];
}

/** What a pattern captures, once every way to match has given the same. */
export function captured(pattern, value) {
  const cases = [[pattern, (_value, captures) => captures]];
  const captures = match(value)(...cases);
  expect(matcher()(...cases)(value)).toStrictEqual(captures);
  expect(compile(matcher()(...cases))(value)).toStrictEqual(captures);
  expect(match(value)([compile(type(pattern)), cases[0][1]])).toStrictEqual(captures);
  return captures;
}

/** Tests rows of `[name, pattern, values that match, values that do not]` on every path. */
export function table(title, rows) {
  describe(title, () => {
    test.each(rows)('%s', (_name, pattern, good, bad) => {
      expect(good.map((value) => answers(pattern, value))).toEqual(good.map(() => [true]));
      expect(bad.map((value) => answers(pattern, value))).toEqual(bad.map(() => [false]));
    });
  });
}
