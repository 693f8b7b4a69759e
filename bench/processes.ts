import { execFileSync } from 'node:child_process';
import casewise from 'casewise-tools/esbuild';
import { build, type Plugin } from 'esbuild';

/** Ends the name of a contender that is another one's code, built with the plug-in. */
export const COMPILED = ' + plug-in';

const PEERS = ['arktype', 'effect', 'ts-pattern', 'valibot', 'zod'];

/** Empties the peers other than `own`. Loading them all would slow whichever contender allocates most. */
const onlyPeer = (own: string): Plugin => ({
  name: 'only one peer',
  setup(bundler) {
    const others = new RegExp(`^(${PEERS.filter((peer) => peer !== own).join('|')})$`);
    bundler.onResolve({ filter: others }, ({ path }) => ({ path, namespace: 'empty' }));
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({
      contents: 'module.exports = {};',
    }));
  },
});

/** Plain `node` runs the workers: a TypeScript loader would wrap the closures that are being timed. */
export async function buildWorkers(): Promise<void> {
  for (const name of [...PEERS, 'plain', 'compiled']) {
    await build({
      entryPoints: ['bench/worker.ts'],
      outfile: `bench/.build/${name}.js`,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
      plugins: [onlyPeer(name), ...(name === 'compiled' ? [casewise()] : [])],
    });
  }
}

/** The nanoseconds that a contender takes for one input, in a process of its own. */
export function time(scenario: string, contender: string): number {
  const peer = PEERS.find((name) => contender.toLowerCase().startsWith(name));
  const worker = contender.endsWith(COMPILED) ? 'compiled' : (peer ?? 'plain');
  const args = [
    '--expose-gc',
    `bench/.build/${worker}.js`,
    scenario,
    contender.replace(COMPILED, ''),
  ];
  return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}
