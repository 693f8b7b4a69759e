/** Times the forms on a whole API, each in a process of its own that holds all of its schemas. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { formatRatio } from '../chart.js';
import { sourceOf, type Library } from './dialects.js';
import { FORMS, type Form } from './forms.js';
import type { Api } from './model.js';

const FOLDER = 'bench/.build/api';

/**
 * The best slice of time counts. Each is long enough to hold collections. There are many, as generated
 * functions take seconds to be optimised, and a shared machine is slow for seconds on end.
 */
const SLICES = 50;
const SLICE_MS = 100;

const IMPORTS: Record<Library, string> = {
  casewise: `import * as c from 'casewise'; import * as d from 'casewise/decode'; import { compile } from 'casewise/compile';`,
  zod: `import 'zod';`,
  valibot: `import * as v from 'valibot';`,
};

/** The clock for the first answers starts once the library and the samples are loaded. */
const worker = ({ name, roots }: Api, { library, build = 's', ask }: Form): string => `
${IMPORTS[library]}
import { readFileSync } from 'node:fs';
import { do_not_optimize } from 'mitata';
const samples = JSON.parse(readFileSync('${FOLDER}/${name}.json', 'utf8'));
const firsts = [...new Map(samples)];
const ask = (s, x) => ${ask};
gc();
const start = performance.now();
const schemas = await import('./${name}-${library}.js');
const built = new Map(${JSON.stringify(roots)}.map((root) => [root, ((s) => ${build})(schemas[root])]));
for (const [root, x] of firsts) ask(built.get(root), x);
const first = performance.now() - start;
const calls = samples.map(([root, x]) => [built.get(root), x]);
const answers = calls.map(([s, x]) => ask(s, x));
const all = () => { for (const [s, x] of calls) do_not_optimize(ask(s, x)); };
let each = Infinity;
for (let slice = 0; process.argv[2] && slice < ${SLICES}; slice++) {
  const begun = performance.now();
  let runs = 0;
  for (; performance.now() < begun + ${SLICE_MS}; runs++) all();
  each = Math.min(each, ((performance.now() - begun) * 1e6) / runs / calls.length);
}
console.log(JSON.stringify({ answers, first, each }));`;

interface Outcome {
  readonly answers: boolean[];
  /** Milliseconds from loading the schemas to the first answer of each. */
  readonly first: number;
  /** Nanoseconds for one value after that. */
  readonly each: number;
}

function run(api: Api, form: Form, timed: boolean): Outcome {
  const file = `${FOLDER}/worker.js`;
  writeFileSync(file, worker(api, form));
  const args = ['--expose-gc', file, ...(timed ? ['timed'] : [])];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

/** Writes the modules, and the samples that every library accepts: some published examples break their schema. */
function prepare(api: Api): number {
  mkdirSync(FOLDER, { recursive: true });
  for (const library of Object.keys(IMPORTS) as Library[]) {
    const source = sourceOf(api, library).replaceAll(' as const;', ';');
    writeFileSync(`${FOLDER}/${api.name}-${library}.js`, source);
  }
  const save = (samples: Api['samples']): void =>
    writeFileSync(`${FOLDER}/${api.name}.json`, JSON.stringify(samples));
  save(api.samples);
  const verdicts = ['zod', 'valibot', 'matches'].map(
    (name) => run(api, FORMS[name], false).answers,
  );
  const accepted = api.samples.filter((_sample, at) => verdicts.every((answers) => answers[at]));
  save(accepted);
  return accepted.length;
}

export function timeApi(api: Api, rounds: number, only: RegExp): void {
  const count = prepare(api);
  const names = Object.keys(FORMS).filter(
    (name) => /^(zod|valibot)$/.test(name) || only.test(name),
  );
  const best = new Map(names.map((name) => [name, { first: Infinity, each: Infinity }]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, times] of best) {
      const { answers, first, each } = run(api, FORMS[name], true);
      if (answers.includes(false)) throw new Error(`${name} refuses a valid sample`);
      times.first = Math.min(times.first, first);
      times.each = Math.min(times.each, each);
    }
  }
  const over = (time: number, peer: string, which: 'first' | 'each'): number =>
    Number(formatRatio(time / (best.get(peer)?.[which] as number)));
  console.log(`\n${api.name}: ${api.roots.length} schemas, ${count} values`);
  console.table(
    Object.fromEntries(
      [...best].map(([name, { first, each }]) => [
        name,
        {
          ns: Math.round(each),
          'over zod': over(each, 'zod', 'each'),
          'over valibot': over(each, 'valibot', 'each'),
          'first answers, ms': Math.round(first),
          'those over zod': over(first, 'zod', 'first'),
        },
      ]),
    ),
  );
}
