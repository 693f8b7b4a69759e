export { transform, type Skipped, type Transformed } from './plugin/transform.js';
