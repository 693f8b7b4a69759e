export { MatchError } from './match/error.js';
export { is } from './match/is.js';
export { match } from './match/match.js';
export { matchTag } from './match/match-tag.js';
export { matcher } from './match/matcher.js';
export { otherwise } from './match/otherwise.js';

export { bind, select } from './patterns/bind.js';
export { every, mapOf, record, setOf, some } from './patterns/collections.js';
export { enumOf } from './patterns/enum-of.js';
export { exact } from './patterns/exact.js';
export { fields, omit, partial, pick, required } from './patterns/fields.js';
export {
  has,
  instanceOf,
  isArray,
  isBigInt,
  isBoolean,
  isFunction,
  isInstance,
  isNil,
  isNull,
  isNumber,
  isObject,
  isString,
  isSymbol,
  isUndefined,
  kind,
} from './patterns/guards.js';
export { lazy } from './patterns/lazy.js';
export { literal } from './patterns/literal.js';
export { allOf, anyOf, not, nullable, nullish, optional } from './patterns/logic.js';
export { groups, template } from './patterns/text-captures.js';
export { rest, type } from './patterns/type.js';
export { when } from './patterns/when.js';
export { withRule } from './patterns/with-rule.js';
export { _ } from './patterns/wildcard.js';

export { isoDate, isoDateTime, validDate } from './patterns/refinements/dates.js';
export { maxLength, minLength, text } from './patterns/refinements/lengths.js';
export { email, ipv4, ipv6, url } from './patterns/refinements/network.js';
export {
  between,
  finite,
  gt,
  gte,
  integer,
  lt,
  lte,
  port,
} from './patterns/refinements/numbers.js';
export {
  endsWith,
  includes,
  integerString,
  present,
  startsWith,
  uuid,
} from './patterns/refinements/strings.js';

export { ValidationError } from './validate/error.js';
export type { Issue } from './engine/issue.js';
export { matches } from './validate/matches.js';
export { schema, type Schema, type SchemaOf } from './validate/schema.js';
export { assert, parse, validate, type Validation } from './validate/validate.js';
export { withMessage } from './validate/with-message.js';

export type { Built, Guard } from './infer/pattern/built.js';
export type { AnyOf, Every, Nullable, Optional, RecordOf } from './infer/pattern/names.js';
export type { Spread } from './infer/read/markers.js';
export type { Captures } from './infer/call/captures.js';
export type { Case, IsCase } from './infer/call/case.js';
export type { Cases } from './infer/call/cases.generated.js';
export type { TagCases } from './infer/call/match-tag.js';
export type { Checked } from './infer/pattern/as-guard.js';
export type { Infer } from './infer/narrow/from-unknown.js';
export type { Narrow } from './infer/narrow/narrow.js';
export type { Pattern } from './infer/pattern/for-type.js';
