/** What a whole API costs the compiler, beside zod: `npm run bench:api:types`. Two regexes pick the APIs and the programs. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { formatRatio } from '../chart.js';
import { github } from './github.js';
import { mcp } from './mcp.js';
import { programOf, PROGRAMS } from './programs.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const FILE = 'bench/.build/api/program';
const TSC =
  'node_modules/typescript-5/bin/tsc --strict --skipLibCheck --module nodenext --target es2022 --lib es2022 --typeRoots none --extendedDiagnostics';

/** Compiles a program, and gives a reader of the figures that the compiler prints. */
function compile(source: string, ...flags: string[]): (figure: string) => number {
  writeFileSync(`${FILE}.ts`, source);
  const args = [...TSC.split(' '), ...flags, `${FILE}.ts`];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' });
  return (figure) => Number(new RegExp(`${figure}: +([\\d.]+)`).exec(output)?.[1]);
}

function declarationsOf(source: string): number {
  compile(source, '--declaration', '--emitDeclarationOnly');
  return statSync(`${FILE}.d.ts`).size;
}

const beside = ([ours, theirs]: number[]): string =>
  `${ours} / ${theirs} = ${formatRatio(ours / theirs)}`;

const [word = '', only = ''] = process.argv.slice(2);
mkdirSync('bench/.build/api', { recursive: true });
for (const api of [github(), mcp()].filter(({ name }) => new RegExp(word, 'i').test(name))) {
  const rows = PROGRAMS.filter(({ name }) => new RegExp(only).test(name)).map((program) => {
    const sources = [programOf(api, program, 'casewise'), programOf(api, program, 'zod')];
    const rounds = Array.from({ length: ROUNDS }, () =>
      sources.map((source) => compile(source, '--noEmit')),
    );
    const least = (figure: string): number[] =>
      sources.map((_source, side) => Math.min(...rounds.map((round) => round[side](figure))));
    const row = {
      instantiations: beside(least('Instantiations')),
      'check time, s': beside(least('Check time')),
      'declarations, B': beside(sources.map(declarationsOf)),
    };
    return [program.name, row];
  });
  console.log(`\n${api.name}, casewise / zod, on TypeScript 5.9`);
  console.table(Object.fromEntries(rows));
}
