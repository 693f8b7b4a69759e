import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPILED, IMPORT, LABEL, project } from './project.js';

const LEFT = `const cases: [[1, () => 1]] = [[1, () => 1]]; match(1)(...cases);`;

/** Renders through the development server and through a build, and prints the code of each. */
const viteRun = (framework: string, plugins: string, file: string) => `
import casewise from 'casewise-tools/vite';
import { readFileSync } from 'node:fs';
import { build, createServer } from 'vite';
${framework}
const config = () => ({ configFile: false, plugins: ${plugins} });
const server = await createServer({ ...config(), server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } });
const served = [(await server.transformRequest('/${file}')).code, await (await server.ssrLoadModule('/main.js')).default];
await server.close();
await build({ ...config(), build: { ssr: 'main.js' } });
const built = [readFileSync('dist/main.js', 'utf8'), await (await import('./dist/main.js')).default];
console.log('RESULTS', JSON.stringify([served, built]));`;

function expectCompiled(output: string): void {
  for (const [code, html] of JSON.parse(output.split('RESULTS')[1].split('\n')[0])) {
    expect(code).toMatch(COMPILED);
    expect(html).toContain('finished');
  }
}

const VUE_MAIN = `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
  import App from './App.vue'; export default renderToString(createSSRApp(App));`;

test.each([
  ['[casewise({ report: true }), vue()]', 'setup lang="ts"', LEFT],
  ['[vue(), casewise()]', 'setup', ''],
])('Vue with %s and <script %s>', (plugins, attributes, more) => {
  const output = project({
    'App.vue': `<template><p>{{ label }}</p></template>\n<script ${attributes}>\n${IMPORT}\n${LABEL}\n${more}\n</script>`,
    'main.js': VUE_MAIN,
    'run.js': viteRun(`import vue from '@vitejs/plugin-vue';`, plugins, 'App.vue'),
  }).node('run.js');
  expectCompiled(output);
  if (more) expect(output).toContain('App.vue:5:47: this call is not compiled');
});

test('Vue under webpack', () => {
  const app = project({
    'App.vue': `<template><p>{{ label }}</p></template>\n<script setup>\n${IMPORT}\n${LABEL}\n</script>`,
    'main.js': `${VUE_MAIN.replace('export default', '')}`.replace(/;$/, '.then(console.log);'),
    'run.js': `import casewise from 'casewise-tools/webpack'; import { VueLoaderPlugin } from 'vue-loader'; import webpack from 'webpack';
      webpack({ mode: 'none', target: 'node', entry: './main.js', output: { filename: 'main.cjs' }, externals: [/^vue(\\/|$)/], externalsType: 'commonjs',
        module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }] }, plugins: [casewise(), new VueLoaderPlugin()] },
        (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); });`,
  });
  app.node('run.js');
  expect(app.read('dist/main.cjs')).toMatch(COMPILED);
  expect(app.node('dist/main.cjs')).toContain('<p>finished</p>');
});

test('Svelte', () => {
  const output = project({
    'App.svelte': `<script lang="ts">\n${IMPORT}\n${LABEL}\n${LEFT}\n</script>\n<p>{label}</p>`,
    'main.js': `import { render } from 'svelte/server'; import App from './App.svelte'; export default render(App).body;`,
    'run.js': viteRun(
      `import { svelte } from '@sveltejs/vite-plugin-svelte';`,
      '[casewise({ report: true }), svelte({ configFile: false })]',
      'App.svelte',
    ),
  }).node('run.js');
  expectCompiled(output);
  expect(output).toContain('App.svelte:4:47: this call is not compiled');
});

test('Astro, in its front matter and in a script', () => {
  const app = project({
    'src/pages/index.astro': `---\n${IMPORT}\n${LABEL}\n---\n<p>{label}</p>\n<script>\n${IMPORT}\n${LABEL}\nconsole.log(label);\n</script>`,
    'run.js': `import casewise from 'casewise-tools/vite'; import { build, dev } from 'astro';
      const witness = { name: 'witness', enforce: 'post', transform(code, id) { if (${COMPILED}.test(code)) console.log('compiled', id); } };
      const config = () => ({ configFile: false, devToolbar: { enabled: false }, server: { host: '127.0.0.1', port: 0 },
        vite: { plugins: [casewise(), witness], build: { minify: false, assetsInlineLimit: 0 } } });
      const server = await dev(config());
      const get = async (path) => (await fetch('http://127.0.0.1:' + server.address.port + path)).text();
      console.log(await get('/'), await get('/src/pages/index.astro?astro&type=script&index=0&lang.ts'));
      await server.stop();
      console.log('BUILDING');
      await build(config());`,
  });
  const [served, built] = app.node('run.js').split('BUILDING');
  expect(served).toMatch(/<p[^>]*>finished<\/p>/);
  expect(served).toMatch(COMPILED);
  for (const output of [served, built]) expect(output).toMatch(/compiled .*index\.astro\n/);
  expect(app.read('dist/index.html')).toContain('<p>finished</p>');
  const [script] = readdirSync(join(app.folder, 'dist/_astro'));
  expect(app.read(`dist/_astro/${script}`)).toMatch(COMPILED);
});
