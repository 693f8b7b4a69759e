/** Routes GitHub webhook payloads and prints a digest: `npm run demo [-- file.json]`. */
import { resolve } from 'node:path';
import { readJson } from './read-json.js';
import { routeWebhook } from './route-webhook.js';
import { samplePayloads } from './webhook-samples.js';

function payloadsFrom(files: string[]): unknown[] {
  if (!files.length) return samplePayloads();
  try {
    // npm runs a script from the project's root, and keeps the user's folder in INIT_CWD.
    return files.flatMap((file) => readJson(resolve(process.env.INIT_CWD ?? '.', file)));
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return process.exit(1);
  }
}

const payloads = payloadsFrom(process.argv.slice(2));
const digest = new Map<string, { count: number; example: string }>();
for (const { route, summary } of payloads.map(routeWebhook)) {
  const line = digest.get(route) ?? { count: 0, example: summary.replace(/[\s\p{Cc}]+/gu, ' ') };
  digest.set(route, { ...line, count: line.count + 1 });
}

console.log(`Routed ${payloads.length} payload${payloads.length === 1 ? '' : 's'}.\n`);
for (const [route, { count, example }] of [...digest].sort((a, b) => b[1].count - a[1].count)) {
  const shown = example.length > 70 ? `${example.slice(0, 69)}…` : example;
  console.log(
    `${String(count).padStart(4)}  ${route.padEnd(20)} ${count > 1 ? 'e.g. ' : ''}${shown}`,
  );
}
