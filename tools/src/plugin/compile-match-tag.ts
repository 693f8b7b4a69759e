import { literalCode } from '../syntax/literals.js';
import { uncounted, UNCOUNTED } from './coverage.js';
import {
  Evaluations,
  GAP,
  hintFor,
  temporary,
  variableOf,
  type Context,
  type Pieces,
} from './evaluations.js';
import type { CallSyntax } from './read-calls.js';
import { inheritedCode, memberCode } from './read-keys.js';

/** `matchTag(value, key)(table, fallback)`, with no table made. */
export function compileMatchTag(
  call: Extract<CallSyntax, { kind: 'matchTag' }>,
  context: Context,
): Pieces {
  const { hoisted } = context;
  const evaluations = new Evaluations(context);
  const value = evaluations.add('value', call.value);
  const entries = call.table.map(({ node, key, handler }) => ({
    hint: hintFor({ node, handler }, context),
    key:
      typeof key === 'string'
        ? literalCode(key)
        : evaluations.add('key', key, hoisted.helper('keyOf')),
    handler: evaluations.callee('handler', handler),
  }));
  const fallback = call.fallback && evaluations.callee('fallback', call.fallback);
  const stored = variableOf(fallback);
  const name = temporary('tag', context);
  const properties = `${hoisted.helper('propertiesOf')}(${value}, ${inheritedCode(call.key)})`;

  // Of two entries with the same key, the later one counts. Where there may be two, its index is found first.
  const mayRepeat =
    new Set(call.table.map(({ key }) => key).filter((key) => typeof key === 'string')).size <
    entries.length;
  const chosen = mayRepeat ? temporary('index', context) : name;
  const search = entries.map(({ key }, index) => `${name} === ${key} ? ${index} : `).reverse();
  const branches = entries.flatMap(({ key, handler, hint }, index): Pieces => {
    const variable = variableOf(handler);
    const callee = variable
      ? [`${hoisted.helper('handlerAt')}(${value}, ${literalCode(call.key)}, ${variable})`]
      : handler;
    return [`${chosen} === ${mayRepeat ? index : key} ? ${hint}`, ...callee, `(${value}) : `, GAP];
  });
  const unmatched = (): string => hoisted.helper('unmatched');
  const last = stored
    ? [uncounted(`${stored} || ${unmatched()}`)]
    : (fallback ?? [UNCOUNTED + unmatched()]);
  return [
    ...evaluations.parts,
    stored ? `${hoisted.helper('checkFallback')}(${stored}), ` : '',
    `${name} = ${hoisted.helper('tagName')}(${memberCode(properties, call.key)}), `,
    mayRepeat ? `${chosen} = ${uncounted(`${search.join('')}-1`)}, ` : '',
    ...branches,
    ...last,
    `(${value})`,
  ];
}
