export type { Options } from './bundlers/options.js';
export { transform, type Skipped, type Transformed } from './plugin/transform.js';
