/** Prints what the built package adds to a user's bundle, and fails if that is over budget. */
import { gzipSync } from 'node:zlib';
import { transform } from 'casewise-tools';
import { build, type Plugin } from 'esbuild';
import { manyModules } from './many-modules.js';

const CORE = 'match, is, _';

const SMALL_MATCH = `import { match } from 'casewise';
export const area = (shape) =>
  match.exhaustive(shape)(
    [{ kind: 'circle' }, ({ radius }) => Math.PI * radius ** 2],
    [{ kind: 'square' }, ({ side }) => side ** 2],
    [{ kind: 'dot' }, () => 0],
  );`;

const QUERY_DECODERS = {
  casewise: `import { every, integer, text } from 'casewise';
import { decoder, fromText, withDefault } from 'casewise/decode';
export default decoder(fromText({ q: text(1), page: withDefault(integer, 1), tags: every(String) }));`,
  zod: `import * as z from 'zod';
export default z.object({ q: z.string().min(1), page: z.coerce.number().int().default(1), tags: z.array(z.string()) });`,
  valibot: `import * as v from 'valibot';
const page = v.pipe(v.optional(v.string(), '1'), v.transform(Number), v.integer());
export default v.object({ q: v.pipe(v.string(), v.minLength(1)), page, tags: v.array(v.string()) });`,
};

type Bundle = [name: string, code: string, budget?: number | undefined];

const importing = (imports: string, from: string, budget?: number): Bundle => [
  `${from}: ${imports}`,
  `export ${imports === '*' ? '*' : `{ ${imports} }`} from '${from}';`,
  budget,
];

const BUNDLES: Bundle[] = [
  importing(CORE, 'casewise', 2400),
  importing(`${CORE}, type, optional, nullable, anyOf, not, bind, when, every`, 'casewise', 3150),
  ['a small match, compiled by the plug-in', transform(SMALL_MATCH, 'area.js').code, 1100],
  importing('matchTag', 'casewise'),
  importing('matcher, _', 'casewise'),
  importing('parse, optional, every', 'casewise'),
  importing('*', 'casewise'),
  ...Object.entries(QUERY_DECODERS).map(([name, code]): Bundle => [
    `a query's decoder in ${name}`,
    code,
    name === 'casewise' ? 21_000 : undefined,
  ]),
  importing('match, P', 'ts-pattern'),
];

async function sizeOf(contents: string, plugins: Plugin[] = []): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

function print(name: string, bytes: number, budget?: number): void {
  const over = budget !== undefined && bytes > budget;
  const verdict = budget ? ` (${over ? 'OVER' : 'within'} ${budget})` : '';
  console.log(`${String(bytes).padStart(6)} B  ${name}${verdict}`);
  if (over) process.exitCode = 1;
}

const serving = (modules: Record<string, string>, compiled: boolean): Plugin => ({
  name: 'modules in memory',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/\w+\.js$/ }, ({ path, namespace, importer }) =>
      namespace === 'memory' || importer === '<stdin>' ? { path, namespace: 'memory' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'memory' }, ({ path }) => ({
      contents: compiled ? transform(modules[path], path).code : modules[path],
      resolveDir: '.',
    }));
  },
});

for (const [name, contents, budget] of BUNDLES) print(name, await sizeOf(contents), budget);

for (const [name, enums, ratio] of [
  ['30 modules, a third of the matches on an enum', true, 1.15],
  ['30 modules, all patterns known', false, 1],
] as const) {
  const [plain, compiled] = await Promise.all(
    [false, true].map((each) =>
      sizeOf(`export * from './index.js';`, [serving(manyModules(enums), each)]),
    ),
  );
  print(name, plain);
  print(
    `the same, compiled: ${(compiled / plain).toFixed(2)} times`,
    compiled,
    Math.floor(plain * ratio),
  );
}
