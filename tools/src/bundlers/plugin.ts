import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { createUnplugin, type TransformResult, type UnpluginBuildContext } from 'unplugin';
import { sourcesOf, transform } from '../plugin/transform.js';
import { AS_TEXT, filesOf } from './files.js';
import type { Options } from './options.js';
import { reportOn } from './report.js';

const RUNTIME = 'casewise/runtime';

/** Whether webpack or Rspack takes a module for an asset, which it copies rather than runs. */
function isAsset(context: UnpluginBuildContext): boolean {
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== 'webpack' && native?.framework !== 'rspack') return false;
  return !!native.loaderContext?._module?.type.startsWith('asset');
}

/** Vite's scan of the source cannot see the import that we add, and finding it later would reload the page. */
function viteSettings({ root = '.' }: { root?: string }): { optimizeDeps?: { include: string[] } } {
  try {
    createRequire(resolve(root, 'package.json')).resolve(RUNTIME);
    return { optimizeDeps: { include: [RUNTIME] } };
  } catch {
    return {};
  }
}

/**
 * In each bundler it runs after the other plug-ins and loaders. So they check and compile what the user
 * wrote, and components have become JavaScript. What it adds is ES5, and needs no more compiling.
 */
export const plugin = createUnplugin<Options | undefined, false>((options = {}, { framework }) => ({
  name: 'casewise',
  enforce: 'post',
  vite: { config: viteSettings },
  transform: {
    // In Vite, that would be after its own rewriting of imports.
    ...(framework !== 'vite' && { order: 'post' }),
    filter: { id: filesOf(options), code: sourcesOf(options.from) },
    handler(source, id): TransformResult {
      if (AS_TEXT.test(id) || isAsset(this)) return null;
      const { code, map, skipped } = transform(source, id, options);
      for (const line of reportOn(id, skipped, options)) this.warn(line);
      return map && { code, map };
    },
  },
}));
