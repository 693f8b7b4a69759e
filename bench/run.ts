/**
 * `npm run bench` times every scenario and redraws docs/performance.svg.
 * `npm run bench -- WORD` times only those with that in their name.
 */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { buildSync } from 'esbuild';
import { drawChart, formatRatio, type Result } from './chart.js';
import { scenarios } from './scenarios/index.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const WORKER = 'bench/.build/worker.js';
const CHARTED = ['8-way tagged union', 'routing 329 real webhooks', 'valid nested record'];

// Plain `node` runs the worker: a TypeScript loader would wrap the closures that are being timed.
buildSync({
  entryPoints: ['bench/worker.ts'],
  outfile: WORKER,
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
});

/** Other work on the machine only ever adds time, so the fastest process is the truest. */
const best = (times: number[]): number => Math.min(...times);

const word = process.argv[2] ?? '';
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, best of ${ROUNDS} processes`,
);

const results = scenarios
  .filter(({ name }) => name.includes(word))
  .map(({ name, baseline, contenders }): Result => {
    const times = new Map(Object.keys(contenders).map((contender) => [contender, [] as number[]]));
    // Contenders take turns, so that a busy spell on the machine falls on all of them.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [contender, list] of times) {
        list.push(
          Number(
            execFileSync(process.execPath, ['--expose-gc', WORKER, name, contender], {
              encoding: 'utf8',
            }),
          ),
        );
      }
    }
    const unit = best(times.get(baseline) ?? []);
    const ratios = [...times]
      .map(([contender, list]) => [contender, best(list) / unit] as const)
      .sort((a, b) => a[1] - b[1]);
    console.log(`\n${name}`);
    for (const [contender, ratio] of ratios) {
      console.log(
        `  ${contender.padEnd(34)}${formatRatio(ratio).padStart(7)} ×${(ratio * unit).toFixed(1).padStart(15)} ns`,
      );
    }
    return { scenario: name, baseline, ratios };
  });

if (!word)
  writeFileSync(
    'docs/performance.svg',
    drawChart(results.filter(({ scenario }) => CHARTED.includes(scenario))),
  );
