import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readJson } from '../../examples/read-json.js';
import { routeWebhook } from '../../examples/route-webhook.js';
import { samplePayloads } from '../../examples/webhook-samples.js';
import { routeByHand } from '../support/webhooks-by-hand.js';

const folder = mkdtempSync(join(tmpdir(), 'casewise-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const path = join(folder, 'payload.json');
  writeFileSync(path, content);
  return path;
}

const run = (...args) =>
  spawnSync(process.execPath, ['--import', 'tsx', ...args], { encoding: 'utf8' });

test('the webhook routing agrees with plain if statements on every real payload', () => {
  const payloads = [...samplePayloads(), null, 'text', []];
  const routed = payloads.map(routeWebhook);
  expect(routed).toHaveLength(329 + 3);
  expect(routed).toEqual(payloads.map(routeByHand));
  expect(new Set(routed.map(({ route }) => route)).size).toBe(21);
});

test('fewer than a fifth of the real payloads reach the catch-alls', () => {
  const routes = samplePayloads().map((payload) => routeWebhook(payload).route);
  const caught = routes.filter((route) => route === 'other action' || route === 'unrouted');
  expect(caught.length).toBeLessThan(routes.length / 5);
});

const payload = { action: 'starred', sender: { login: 'zoë' } };
const json = JSON.stringify(payload);

test.each([
  ['UTF-8', Buffer.from(json)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${json}`)],
  ['UTF-16LE', Buffer.from(json, 'utf16le')],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(json, 'utf16le').swap16()],
  ['UTF-16BE with a mark', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
])('a file in %s is read', (_name, bytes) => expect(readJson(saved(bytes))).toEqual(payload));

test.each([
  [() => join(folder, 'none.json'), 'there is no such file'],
  [() => folder, 'it is a folder'],
  [() => saved(' \n'), 'it is empty'],
  [() => saved('{ a: 1 }'), 'it is not JSON ('],
  [() => saved(Buffer.from(json, 'latin1')), 'it is not valid UTF-8'],
  [() => saved(Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])), 'it is UTF-32'],
])('an unreadable file is named with the cause (%#)', (make, cause) => {
  const path = make();
  expect(() => readJson(path)).toThrow(`Cannot read ${path}: ${cause}`);
});

test('the demo prints a digest of the samples or of a file, or fails with the cause', () => {
  const demo = 'examples/github-webhooks.ts';
  expect(run(demo).stdout).toMatch(/^Routed 329 payloads\.\n[^]* 1 {2}job failed /);
  expect(run(demo, saved(`[${json}, ${json}]`)).stdout).toMatch(
    / 2 {2}other action +e\.g\. starred by zoë/,
  );
  expect(run(demo, folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('it is a folder'),
  });
});

test('the API example destructures each reply', () => {
  expect(run('examples/api-response.ts').stdout.split('\n')).toEqual([
    '/orders/1: ada@example.com ordered tea and 1 more',
    '/orders/2: failed with 404: No such order',
    '/orders/3: malformed',
    '  customer: expected an email address, received a string',
    '  items[0].price: expected a number of at least 0, received a string',
    '  items[1].name: expected a string, but it is missing',
    '  items[1].price: expected a number of at least 0, received a number',
    '',
  ]);
});
