import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import type { Loader, Plugin } from 'esbuild';
import { createFilter } from 'unplugin-utils';
import { hostOf } from '../plugin/host.js';
import { transformFor } from '../plugin/transform.js';
import { earlierMapOf } from './earlier-map.js';
import { AS_TEXT, filesOf } from './files.js';
import type { Options } from './options.js';
import { reportOn } from './report.js';

const BUILT_IN: Record<string, Loader> = {
  '.js': 'js',
  '.cjs': 'js',
  '.mjs': 'js',
  '.jsx': 'jsx',
  '.ts': 'ts',
  '.cts': 'ts',
  '.mts': 'ts',
  '.tsx': 'tsx',
};

/** The loader that esbuild would use for a file, if that reads it as code. The longest extension counts. */
function languageOf(path: string, loaders: Record<string, Loader>): Loader | undefined {
  const [extension = ''] = Object.keys(loaders)
    .filter((each) => path.endsWith(each))
    .sort((left, right) => right.length - left.length);
  return Object.values(BUILT_IN).find((loader) => loader === loaders[extension]);
}

/**
 * The esbuild plug-in, which compiles inline matches to plain code. It takes only the files that it
 * changes, and leaves the others to later plug-ins.
 *
 * @example
 * const config = { plugins: [casewise({ report: true })] };
 */
function casewise(options: Options = {}): Plugin {
  const { include, exclude } = filesOf(options);
  const isIncluded = createFilter(include, exclude);
  const { sources, renames: renamesLater } = hostOf(options);
  return {
    name: 'casewise',
    setup(build): void {
      const loaders = { ...BUILT_IN, ...build.initialOptions.loader };
      const { mangleProps, reserveProps } = build.initialOptions;
      const renames = mangleProps
        ? (key: string): boolean =>
            (key.search(mangleProps) >= 0 && !(reserveProps && key.search(reserveProps) >= 0)) ||
            !!renamesLater?.(key)
        : renamesLater;
      build.onLoad(
        { filter: /./, namespace: 'file' },
        async ({ path, suffix, with: attributes }) => {
          const loader = languageOf(path, loaders);
          if (!loader || attributes?.type || AS_TEXT.test(suffix) || !isIncluded(path))
            return undefined;
          const source = await readFile(path, 'utf8');
          if (!sources.some((name) => source.includes(name))) return undefined;
          const { code, map, skipped } = transformFor(
            { sources, renames },
            source,
            `module.${loader}`,
          );
          const warnings = reportOn(path, skipped, options).map((text) => ({ text }));
          if (!map) return { warnings };
          const own = { ...map, sources: [basename(path)] };
          const earlier = await earlierMapOf(source, path);
          const joined = earlier ? remapping([own, earlier] as SourceMapInput[], () => null) : own;
          const encoded = Buffer.from(JSON.stringify(joined)).toString('base64');
          const contents = `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
          return { contents, loader, warnings };
        },
      );
    },
  };
}

// The second name is what `require` gives.
export { casewise as default, casewise as 'module.exports' };
