import type { RspackPluginInstance } from '@rspack/core';
import type { Options } from './options.js';
import { plugin } from './plugin.js';

/**
 * The Rspack plug-in, which compiles inline matches to plain code.
 *
 * @example
 * const config = { plugins: [casewise({ report: true })] };
 */
const casewise: (options?: Options) => RspackPluginInstance = plugin.rspack;

// The second name is what `require` gives.
export { casewise as default, casewise as 'module.exports' };
