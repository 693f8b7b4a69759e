/** `npm run bench:api` times validation and decoding on two real APIs. Two regexes pick the APIs and the forms. */
import { cpus } from 'node:os';
import { github } from './github.js';
import { mcp } from './mcp.js';
import { timeApi } from './time.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);

const [word = '', only = ''] = process.argv.slice(2);
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, best of ${ROUNDS} processes`,
);
for (const api of [github(), mcp()]) {
  if (new RegExp(word, 'i').test(api.name)) timeApi(api, ROUNDS, new RegExp(only));
}
