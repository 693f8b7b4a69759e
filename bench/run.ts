/**
 * `npm run bench` times every scenario and redraws docs/performance.svg.
 * `npm run bench -- WORD` times only those whose name matches that regex; a second picks contenders.
 */
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { drawChart, formatRatio, type Result } from './chart.js';
import { scenarios } from './scenarios/index.js';
import { buildWorkers, COMPILED, time } from './processes.js';
import { timeTransform } from './transform.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const CHARTED = ['8-way tagged union', 'routing 329 real webhooks', 'valid nested record'];

/** Other work on the machine only ever adds time, so the fastest process is the truest. */
const best = (times: number[]): number => Math.min(...times);

const [word = '', only = ''] = process.argv.slice(2);
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, best of ${ROUNDS} processes`,
);

await buildWorkers();
const results = scenarios
  .filter(({ name }) => new RegExp(word).test(name))
  .map(({ name, baseline, contenders, compiled = [] }): Result => {
    const timed = [
      ...Object.keys(contenders),
      ...compiled.map((contender) => contender + COMPILED),
    ].filter((contender) => contender === baseline || new RegExp(only).test(contender));
    const times = new Map(timed.map((contender) => [contender, [] as number[]]));
    // Contenders take turns, so that a busy spell on the machine falls on all of them.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [contender, list] of times) list.push(time(name, contender));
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

if (new RegExp(word).test('the transform')) timeTransform(ROUNDS);

if (!word)
  writeFileSync(
    'docs/performance.svg',
    drawChart(results.filter(({ scenario }) => CHARTED.includes(scenario))),
  );
