import { applying } from '../../../engine/composite-check.js';
import { isObject, isPrimitive } from '../../../engine/inspect-value.js';
import { test } from '../../../engine/test.js';
import { _ } from '../../../patterns/wildcard.js';
import { isBefore } from '../../drafts.js';
import type { Reader } from '../keyword-reader.js';
import { onlyRefers, refusal } from '../scope.js';
import { logicDemands, valueDemands } from './logic.js';
import { referred } from './references.js';
import { all, typedPatterns } from './type.js';
import { unevaluatedDemands } from './unevaluated.js';

function checkDialect(reader: Reader): void {
  const { scope } = reader;
  const { draft, unknownVocabulary } = scope.dialect;
  const meta = reader.text('$schema');
  if (meta !== undefined && !scope.dialects.named(meta)) {
    throw refusal(
      `unknown draft ${JSON.stringify(meta)}`,
      scope,
      'Use one from draft-04 to 2020-12, or pass that metaschema in the `schemas` option',
    );
  }
  if (unknownVocabulary)
    throw refusal(`the required vocabulary ${unknownVocabulary} is not known`, scope);
  reader.text(draft === 'draft-04' ? 'id' : '$id');
  reader.get(isBefore(draft, 'draft-2019-09') ? 'definitions' : '$defs', 'an object', isObject);
}

/** The pattern for all the keywords of one schema. */
export function patternOfSchema(reader: Reader): unknown {
  const { schema, scope, translation } = reader;
  checkDialect(reader);
  const targets = referred(reader).map((located) => translation.translate(located, reader, true));
  if (onlyRefers(schema, scope.dialect)) return targets[0];

  const { pattern, allowed } = typedPatterns(reader);
  const values = valueDemands(reader);
  const others = [...targets, ...logicDemands(reader), ...unevaluatedDemands(reader)];
  if (translation.flavour.whole && allowed !== undefined) {
    const inner = all([pattern, ...values, ...others]);
    return applying(reader.whole('type', allowed), (value, visit) => visit(inner, value));
  }
  // `{ type: 'string', const: 'a' }` is just the literal, which objects then compare first.
  const [only] = values;
  const implied =
    values.length === 1 && isPrimitive(only) && pattern === allowed && test(pattern, only);
  return all([...(pattern === _ || implied ? [] : [pattern]), ...values, ...others]);
}
