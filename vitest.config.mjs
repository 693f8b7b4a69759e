import { fileURLToPath, URL } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^casewise-tools$/, replacement: `${src}/../tools/src/index.ts` },
      { find: /^casewise(\/.+)?$/, replacement: `${src}$1/index.ts` },
    ],
  },
  test: {
    include: ['tests/**/*.test.ts', 'tools/tests/**/*.test.ts'],
    exclude: ['**/node_modules', 'tests/toolchains'],
    maxWorkers: '100%',
    // Files share their workers, which keeps the compilers that they load warm.
    isolate: false,
    // Generous, because some tests run a compiler or npm. No test passes or fails by its speed.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    coverage: { include: ['src'], exclude: ['src/infer', '**/*-inference.ts'] },
  },
});
