/**
 * What code from the plug-in imports, so that a bundle has it once. It is not for use by hand, but
 * compiled code may have been published, so nothing here may go or change its meaning.
 */
export { hasKey, isArray, isObject, readKey } from '../engine/inspect-value.js';
export { checkFallback } from '../match/match-tag.js';
export {
  capture,
  checkCondition,
  checkHandler,
  holds,
  isPlainTag,
  pickCase,
  unmatched,
} from './cases.js';
export { fieldsOf, isThere, keysOf, propertiesOf } from './fields.js';
export { handlerAt, keyOf, tagName } from './tables.js';
