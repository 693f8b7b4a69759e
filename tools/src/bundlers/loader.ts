import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { describeSkipped, transform } from '../plugin/transform.js';
import type { Options } from './options.js';

/** What the loader uses of its bundler. */
interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): Pick<Options, 'from' | 'report'>;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object | string | null): void;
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
): void {
  const { code, map, skipped } = transform(source, this.resourcePath, this.getOptions());
  if (this.getOptions().report) {
    for (const call of skipped)
      this.emitWarning(new Error(describeSkipped(this.resourcePath, call)));
  }
  const joined =
    map && earlierMap
      ? remapping([map, earlierMap] as SourceMapInput[], () => null)
      : (map ?? earlierMap);
  this.callback(null, code, joined);
}
