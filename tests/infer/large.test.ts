import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';
import { github } from '../../bench/api/github.js';
import { programOf, PROGRAMS } from '../../bench/api/programs.js';
import { instantiations, open } from '../support/compiler.js';
import { LARGE_PATTERNS } from '../support/large-patterns.js';
import { isFull } from '../support/property.js';

describe("GitHub's webhook schemas", () => {
  const api = github();
  const costs = new Map();
  const costOf = (source) =>
    costs.get(source) ?? costs.set(source, instantiations(source)).get(source);
  const programs = PROGRAMS.filter(({ name }) => isFull || /^(decode|decoder|parse)$/.test(name));

  test.each(programs)('$name costs at most $budget times what zod does', (program) => {
    const [ours, theirs] = ['casewise', 'zod'].map((each) => costOf(programOf(api, program, each)));
    expect(ours).toBeLessThanOrEqual(program.budget * theirs);
  });
});

test.each(LARGE_PATTERNS)(
  'twice the %s cost at most about twice as much',
  (_name, size, source) => {
    const [half, whole] = [size / 2, size].map((each) => instantiations(source(each)));
    expect(whole).toBeLessThanOrEqual(2.2 * half);
  },
);

test.each(isFull ? ['typescript-5.4', 'typescript', 'typescript-7'] : ['typescript-7'])(
  'large patterns compile on %s',
  async (compiler) => {
    const folder = mkdtempSync('tests/.places-');
    try {
      LARGE_PATTERNS.forEach(([, size, source], at) =>
        writeFileSync(`${folder}/${at}.ts`, source(size)),
      );
      const compilerOptions = {
        strict: true,
        module: 'nodenext',
        noEmit: true,
        skipLibCheck: true,
        types: [],
      };
      writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
      const run = promisify(execFile)(process.execPath, [
        `node_modules/${compiler}/bin/tsc`,
        '-p',
        folder,
      ]);
      expect(await run.catch((failure) => failure)).toEqual({ stdout: '', stderr: '' });
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
);

test('a predicate is checked at every depth, whatever stands beside it', () => {
  const wrappers = [
    '{ a: P }',
    'c.optional(P)',
    '[P]',
    'c.every(P)',
    '{ a: P, ...c._ }',
    'c.not(P)',
    '{ a: P, b: input }',
    'c.record(String, P)',
    'd.fromJson(P)',
  ];
  const lines = wrappers.flatMap((wrapper) =>
    [1, 3, 4, 12, 13].map((depth) => {
      const pattern = Array(depth)
        .fill(wrapper)
        .reduce((inner, each) => each.replace('P', inner), 'picky');
      return `c.parse(${pattern}, input);`;
    }),
  );
  const head = `import * as c from 'casewise'; import * as d from 'casewise/decode'; declare const input: unknown, picky: (n: number) => boolean;`;
  const problems = open({ 'main.ts': [head, ...lines].join('\n') }).problems();
  const refused = problems.filter(({ message }) => message.includes('PredicateMustAccept<'));
  expect(refused.map(({ line }) => lines[line - 2])).toEqual(lines);
});

test('a decoder shows its data in a hover, and only its pattern in declarations', () => {
  const code = `import { optional } from 'casewise'; import { decoder, withDefault } from 'casewise/decode';
export const user = decoder({ age: optional(Number), tries: withDefault(Number, 3) });`;
  const { service, pathOf } = open({ 'main.ts': code }, { declaration: true });
  const hover = service.getQuickInfoAtPosition(pathOf('main.ts'), code.indexOf('user'));
  expect(ts.displayPartsToString(hover.displayParts).replace(/\s+/g, ' ')).toContain(
    'user: Decodes<{ age?: number | undefined; tries?: number | undefined; }, { age?: number | undefined; tries: number; }',
  );
  const [{ text }] = service.getEmitOutput(pathOf('main.ts'), true).outputFiles;
  expect(text).toMatch(
    /DecoderOf<{\s+readonly age: import\("casewise"\).Optional<NumberConstructor>/,
  );
  expect(text).not.toContain('number | undefined');
});

test.each(['es2015', 'es2019', 'es2020', 'esnext,dom'])(
  'a pattern means the same with lib %s',
  (libs) => {
    const code = `import { match, parse, type Infer } from 'casewise';
import { decode, fromText } from 'casewise/decode';
import 'casewise/compile'; import 'casewise/contract'; import 'casewise/rules'; import 'casewise/json-schema';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
class Own { own = 1 }
const pattern = { Date, RegExp, Error, TypeError, Map, Set, Symbol, Own, Uint8Array, Array, String };
export const same: Same<Infer<typeof pattern>, {
  Date: Date; RegExp: RegExp; Error: Error; TypeError: TypeError; Map: Map<unknown, unknown>; Set: Set<unknown>;
  Symbol: symbol; Own: Own; Uint8Array: Uint8Array<ArrayBuffer>; Array: unknown[]; String: string;
}> = true;
export const time: number = decode(fromText(Date), '').getTime() + parse(Date, 0 as unknown).getTime();
export const text = (value: Date | bigint) =>
  // @ts-expect-error a bigint is left
  match.exhaustive(value)([Date, (date) => date.toJSON()]);`;
    const lib = libs.split(',').map((name) => `lib.${name}.d.ts`);
    const { program, problems } = open({ 'main.ts': code }, { lib });
    expect(problems()).toEqual([]);
    // A name that the library's declarations lack would be `any` for whoever skips checking them.
    const missing = program
      .getSourceFiles()
      .filter(({ fileName }) => libs === 'es2015' && fileName.includes('/dist/'))
      .flatMap((file) =>
        program.getSemanticDiagnostics(file).map(({ messageText }) => messageText),
      );
    expect(missing).toEqual([]);
  },
);
