/** Counts type instantiations on TypeScript 5.9, beside ts-pattern: `npm run bench:types`. */
import { spawnSync } from 'node:child_process';
import { instantiations } from '../../tests/support/compiler.js';
import { programs, type Library } from './programs.js';

const PATIENCE_MS = 60_000;

/** In a process of its own, because a compiler that takes too long can only be killed. */
function count(index: number, library: Library): number | string {
  const args = [...process.execArgv, process.argv[1], String(index), library];
  const { stdout, signal, status } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: PATIENCE_MS,
  });
  if (signal) return signal === 'SIGTERM' ? 'no answer in a minute' : 'ran out of memory';
  return status === 0 ? Number(stdout) : 'does not compile';
}

const [index, library] = process.argv.slice(2);
if (library) {
  console.log(instantiations(programs[Number(index)].source(library as Library)));
} else {
  console.table(
    Object.fromEntries(
      programs.map(({ name, budget }, at) => {
        const [ours, theirs] = [count(at, 'casewise'), count(at, 'ts-pattern')];
        const both = typeof ours === 'number' && typeof theirs === 'number';
        return [
          name,
          {
            casewise: ours,
            budget,
            'ts-pattern': theirs,
            ratio: both ? Number((ours / theirs).toPrecision(2)) : '',
          },
        ];
      }),
    ),
  );
}
