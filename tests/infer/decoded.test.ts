import * as c from 'casewise';
import * as d from 'casewise/decode';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { open } from '../support/compiler.js';
import { isFull } from '../support/property.js';
import { typedPattern } from '../support/typed-patterns.js';

/** The source of an expression that has a decoded value's own type, its classes included. */
function written(value) {
  if (value instanceof File) return 'file';
  if (value instanceof Date) return 'new Date()';
  if (value instanceof Set) return `new Set([${[...value].map(written)}])`;
  if (value instanceof Map) return `new Map([${[...value].map(written)}])`;
  if (Array.isArray(value)) return `[${value.map(written)}]`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined';
  return `{ ${Object.entries(value).map(([key, each]) => `${key}: ${written(each)}`)} }`;
}

test('whatever is decoded is what `Decoded` says, and that says something', () => {
  const seed = Number(process.env.SEED ?? 1);
  const lines = fc
    .sample(typedPattern, { numRuns: isFull ? 400 : 120, seed })
    .map(([pattern, value], at) => {
      const run = new Function('c', 'd', 'z', 'isFile', `return d.decode(${pattern}, ${value});`);
      const result = written(run(c, d, z, (each) => each instanceof File));
      return `const r${at} = d.decode(${pattern}, input); const v${at}: typeof r${at} = ${result}; vague(r${at});`;
    });
  const head = `import * as c from 'casewise'; import * as d from 'casewise/decode'; import * as z from 'zod'; declare const input: unknown, file: File, isFile: (value: unknown) => value is File, vague: <T>(value: T, ...ifSo: unknown extends T ? [never] : []) => void;`;
  const problems = open(
    { 'main.ts': [head, ...lines].join('\n') },
    { skipLibCheck: true },
  ).problems();
  expect(problems.map(({ line, message }) => `${lines[line - 2]}\n${message}`)).toEqual([]);
});
