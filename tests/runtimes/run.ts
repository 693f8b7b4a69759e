/** Runs the built package in Bun, Deno and Chromium, decodes a real form, and builds with Next.js: `npm run test:runtimes`. */
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { submitForms } from './forms.js';
import { buildWithTurbopack } from './next.js';

const project = mkdtempSync(join(tmpdir(), 'casewise-'));
process.on('exit', () => rmSync(project, { recursive: true }));
for (const name of ['dist', 'package.json'])
  cpSync(name, join(project, 'node_modules/casewise', name), { recursive: true });
cpSync('tests/runtimes/smoke.js', join(project, 'smoke.js'));
writeFileSync(
  join(project, 'package.json'),
  '{ "type": "module", "dependencies": { "casewise": "*" } }',
);
writeFileSync(
  join(project, 'run.js'),
  `import { main, others } from './smoke.js'; console.log(await main(), await others());`,
);

for (const [runtime, ...args] of [
  ['bun', '--no-install'],
  ['deno', 'run', '--no-remote', '--node-modules-dir=manual'],
]) {
  const output = execFileSync(
    resolve('tests/runtimes/node_modules/.bin', runtime),
    [...args, 'run.js'],
    {
      cwd: project,
      encoding: 'utf8',
      env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    },
  );
  strictEqual(output.trim(), 'ok ok');
  console.log(`${runtime}: ok`);
}

const imports = Object.fromEntries(
  ['', 'compile', 'contract', 'decode', 'rules', 'json-schema'].map((name) => [
    name ? `casewise/${name}` : 'casewise',
    `/node_modules/casewise/dist/${name || 'index'}.js`,
  ]),
);

/** Runs each half of the smoke test, and counts the violations that have been reported after it. */
const PAGE = `<!doctype html><script type="importmap" nonce="test">${JSON.stringify({ imports })}</script>
<script type="module" nonce="test">
  import * as smoke from '/smoke.js';
  let violations = 0;
  addEventListener('securitypolicyviolation', () => violations++);
  const results = {};
  for (const half of ['main', 'others']) {
    const outcome = await smoke[half]().catch(String);
    await new Promise((done) => setTimeout(done, 300));
    results[half] = { outcome, violations };
  }
  document.body.innerHTML = '<pre></pre>';
  document.body.firstChild.textContent = JSON.stringify(results);
</script>`;

const server = createServer(({ url = '/' }, response) => {
  const file = join(project, new URL(url, 'http://localhost').pathname);
  response.setHeader('content-security-policy', "script-src 'self' 'nonce-test'");
  if (url === '/') response.setHeader('content-type', 'text/html; charset=utf-8').end(PAGE);
  else if (existsSync(file))
    response.setHeader('content-type', 'text/javascript').end(readFileSync(file));
  else response.writeHead(404).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find(existsSync);
ok(executablePath, 'Install Chromium, or set CHROMIUM to its path');

const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
});
try {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  // The one violation is the first `compile`, which shows that the policy is in force and reported.
  deepStrictEqual(JSON.parse(await page.locator('pre').innerText()), {
    main: { outcome: 'ok', violations: 0 },
    others: { outcome: 'ok', violations: 1 },
  });
  console.log('chromium: ok');
  await submitForms(browser);
} finally {
  await browser.close();
  server.close();
}

buildWithTurbopack();
