import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { transform } from '../plugin/transform.js';
import { AS_TEXT } from './files.js';
import type { Options } from './options.js';
import { reportOn } from './report.js';

/** What the loader uses of its bundler. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly _module?: { readonly type?: string } | undefined;
  getOptions(): Omit<Options, 'include' | 'exclude'>;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object | string | null, meta?: unknown): void;
}

/**
 * The plug-in as a webpack-style loader, for Turbopack. The bundler's rule says which files it gets.
 *
 * @example
 * const config = { turbopack: { rules: { '*.{ts,tsx}': { loaders: ['casewise-tools/loader'] } } } };
 */
export default function casewise(
  this: LoaderContext,
  source: string,
  earlierMap?: object | string | null,
  meta?: unknown,
): void {
  if (AS_TEXT.test(this.resourceQuery ?? '') || this._module?.type?.startsWith('asset'))
    return this.callback(null, source, earlierMap, meta);
  const options = this.getOptions();
  const { code, map, skipped } = transform(source, this.resourcePath, options);
  for (const line of reportOn(this.resourcePath, skipped, options))
    this.emitWarning(new Error(line));
  if (!map) return this.callback(null, source, earlierMap, meta);
  // `meta` may hold a syntax tree, which is now out of date.
  const joined = earlierMap ? remapping([map, earlierMap] as SourceMapInput[], () => null) : map;
  this.callback(null, code, joined);
}
