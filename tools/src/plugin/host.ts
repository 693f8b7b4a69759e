import { types } from 'node:util';
import type { Options } from '../bundlers/options.js';

/** What a transform must know of its bundler. */
export interface Host {
  /** The modules that give casewise's exports. */
  readonly sources: readonly string[];
  /** Whether it renames a key. It would not rename the same word in a string, which compiled code may have. */
  readonly renames?: ((key: string) => boolean) | undefined;
}

export function hostOf({ from = [], mangleProps }: Options = {}): Host {
  const sources = ['casewise', from].flat();
  if (!sources.every((source) => typeof source === 'string' && source))
    throw new TypeError('casewise-tools: `from` must name a module, or list the names of several');
  if (mangleProps === undefined) return { sources };
  if (typeof mangleProps !== 'string' && !types.isRegExp(mangleProps))
    throw new TypeError('casewise-tools: `mangleProps` must be a regex, or the text of one');
  const keys = new RegExp(mangleProps);
  return { sources, renames: (key) => key.search(keys) >= 0 };
}
