import { doesNotMatch, match } from 'node:assert';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';

const FILES = {
  'next.config.mjs': `export default {
    reactCompiler: true,
    turbopack: {
      root: ${JSON.stringify(resolve('.'))},
      rules: { '*.{js,jsx,ts,tsx}': { condition: { not: 'foreign' }, loaders: ['casewise-tools/loader'] } },
    },
  };`,
  'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/page.jsx': `'use client';
    import { anyOf, match, otherwise } from 'casewise';
    import { useState } from 'react';
    export default function Page() {
      const [job] = useState({ status: 'running' });
      const label = match(job)([{ status: anyOf('queued', 'running') }, () => 'in progress'], otherwise(() => null));
      return <p title={label}>{label}<i>memoised</i></p>;
    }`,
};

/** Builds a page through the loader and React Compiler, and checks what it rendered and what it ships. */
export function buildWithTurbopack(): void {
  const app = mkdtempSync(resolve('tests/runtimes/app-'));
  try {
    mkdirSync(join(app, 'app'));
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(app, name), text);
    for (const name of ['dist', 'package.json'])
      cpSync(name, join(app, 'node_modules/casewise', name), { recursive: true });
    execFileSync(resolve('tests/runtimes/node_modules/.bin/next'), ['build'], {
      cwd: app,
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
    });
    match(readFileSync(join(app, '.next/server/app/index.html'), 'utf8'), />in progress<i>/);
    const chunks = join(app, '.next/static/chunks');
    const shipped = readdirSync(chunks)
      .filter((name) => name.endsWith('.js'))
      .map((name) => readFileSync(join(chunks, name), 'utf8'))
      .join();
    match(shipped, /in progress/);
    // React Compiler keeps an element that never changes in its cache.
    match(shipped, /memo_cache_sentinel"\).{0,80}"memoised"/);
    doesNotMatch(shipped, /the handler must be a function/);
    console.log('next: ok');
  } finally {
    rmSync(app, { recursive: true });
  }
}
