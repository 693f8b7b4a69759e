import type { OutputOptions } from 'rolldown';
import { createUnplugin, type TransformResult, type UnpluginBuildContext } from 'unplugin';
import { hostOf } from '../plugin/host.js';
import { transformFor } from '../plugin/transform.js';
import { AS_TEXT, filesOf } from './files.js';
import type { Options } from './options.js';
import { reportOn } from './report.js';
import { viteSettings } from './vite-settings.js';

/** What Rolldown says of a module. */
interface Meta {
  readonly moduleType?: string;
}

/** Rolldown's types of module that it embeds or copies, rather than runs. */
const NOT_RUN = /^(?:text|base64|dataurl|binary|asset|copy|empty)$/;

const UNTOLD =
  "`minify.mangleProps` may change what compiled matches answer. Give its regex as the plug-in's `mangleProps` too.";

/** Whether webpack or Rspack takes a module for an asset, which it copies rather than runs. */
function isAsset(context: UnpluginBuildContext): boolean {
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== 'webpack' && native?.framework !== 'rspack') return false;
  return !!native.loaderContext?._module?.type.startsWith('asset');
}

let rspackInstances = 0;

/** Rspack finds a loader's options by the plug-in's name, so two instances need two names. */
const nameIn = (framework: string): string =>
  framework === 'rspack' && rspackInstances++ ? `casewise-${rspackInstances}` : 'casewise';

/**
 * In each bundler it runs after the other plug-ins and loaders. So they check and compile what the user
 * wrote, and components have become JavaScript. What it adds is ES5, and needs no more compiling.
 */
export const plugin = createUnplugin<Options | undefined, false>((options = {}, { framework }) => {
  const host = hostOf(options);

  // The settings of the output come too late for `transform` to heed them.
  function outputOptions(this: { warn(text: string): void }, { minify }: OutputOptions): void {
    if (typeof minify === 'object' && minify.mangleProps && !host.renames) this.warn(UNTOLD);
  }

  return {
    name: nameIn(framework),
    enforce: 'post',
    vite: { config: viteSettings, outputOptions },
    rolldown: { outputOptions },
    transform: {
      // In Vite, that would be after its own rewriting of imports.
      ...(framework !== 'vite' && { order: 'post' }),
      filter: { id: filesOf(options), code: [...host.sources] },
      handler(source, id, meta?: Meta): TransformResult {
        if (AS_TEXT.test(id) || NOT_RUN.test(meta?.moduleType ?? '') || isAsset(this)) return null;
        const { code, map, skipped } = transformFor(host, source, id);
        for (const line of reportOn(id, skipped, options)) this.warn(line);
        return map && { code, map };
      },
    },
  };
});
