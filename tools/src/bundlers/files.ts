import type { Options } from './options.js';

/** A component is compiled once its framework has made JavaScript of it. */
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)(?:$|\?)/;

export const PACKAGES = /[\\/]node_modules[\\/]/;

/** A module that is imported for its text or its address, and not to be run. */
export const AS_TEXT = /[?&](?:raw|url|inline)(?:$|[&=])/;

type Filter = NonNullable<Options['include']>;

export const filesOf = (options: Options): { include: Filter; exclude: Filter } => ({
  include: options.include ?? CODE,
  exclude: options.exclude ?? PACKAGES,
});
