/** Times one contender, alone in this process, and prints the nanoseconds for one input. */
import { deepStrictEqual } from 'node:assert';
import { do_not_optimize, measure } from 'mitata';
import { scenarios } from './scenarios/index.js';

const [name, contender] = process.argv.slice(2);
const scenario = scenarios.find((each) => each.name === name);
if (!scenario) throw new Error(`No scenario is named ${name}`);

const inputs = scenario.inputs();
// A collection left over from loading the libraries would skew the engine's allocation heuristics.
globalThis.gc?.();
const run = scenario.contenders[contender]();
for (const input of inputs) deepStrictEqual(run(input), scenario.answer(input));

const { p50 } = await measure(
  () => {
    for (let index = 0; index < inputs.length; index++) do_not_optimize(run(inputs[index]));
  },
  { min_cpu_time: 6e8, min_samples: 5 },
);
console.log(p50 / inputs.length);
