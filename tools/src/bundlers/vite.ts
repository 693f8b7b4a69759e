import type { Plugin } from 'vite';
import type { Options } from './options.js';
import { plugin } from './plugin.js';

/**
 * The Vite plug-in, which compiles inline matches to plain code.
 *
 * @example
 * const config = { plugins: [casewise({ report: true })] };
 */
const casewise: (options?: Options) => Plugin = plugin.vite;

// The second name is what `require` gives.
export { casewise as default, casewise as 'module.exports' };
