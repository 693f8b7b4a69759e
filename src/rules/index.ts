export { expects } from './expects.js';
export { rules, type RuleSpec } from './rules.js';
export { the, type RuleFailure } from './the.js';
