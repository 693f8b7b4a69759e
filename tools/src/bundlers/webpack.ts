import type { WebpackPluginInstance } from 'webpack';
import type { Options } from './options.js';
import { plugin } from './plugin.js';

/**
 * The webpack plug-in, which compiles inline matches to plain code.
 *
 * @example
 * const config = { plugins: [casewise({ report: true })] };
 */
const casewise: (options?: Options) => WebpackPluginInstance = plugin.webpack;

// The second name is what `require` gives.
export { casewise as default, casewise as 'module.exports' };
