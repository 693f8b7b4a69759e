import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';

const WORKER = 'bench/.build/transform.js';

const median = (times: readonly number[]): number =>
  times.toSorted((left, right) => left - right)[times.length >> 1];

/** The milliseconds of each of the first 15 calls in a new process. */
function timeCalls(matches: number): number[] {
  const output = execFileSync(process.execPath, [WORKER, String(matches)], {
    encoding: 'utf8',
  });
  return JSON.parse(output) as number[];
}

/** Prints the time of the plug-in's transform, on a large module and on one of ten times that. */
export function timeTransform(rounds: number): void {
  buildSync({ entryPoints: ['bench/transform-worker.ts'], outfile: WORKER, format: 'esm' });
  console.log('\nthe transform, in the middle process');
  for (const matches of [100, 1000]) {
    const processes = Array.from({ length: rounds }, () => timeCalls(matches));
    const medians = processes.map(median);
    const [usual, least, most, first] = [
      median(medians),
      Math.min(...medians),
      Math.max(...medians),
      median(processes.map(([time]) => time)),
    ].map(Math.round);
    console.log(
      `  ${matches} matches in ${matches * 20} lines: ${usual} ms (from ${least} to ${most}); the first call ${first} ms`,
    );
  }
}
