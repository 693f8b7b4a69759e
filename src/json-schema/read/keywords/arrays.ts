import { linked } from '../../../engine/composite-check.js';
import { isArray } from '../../../engine/inspect-value.js';
import type { Code } from '../../../engine/issue.js';
import type { Link } from '../../../engine/node.js';
import type { Keywords, SchemaWriter } from '../../../engine/shape.js';
import { test as matches } from '../../../engine/test.js';
import { some } from '../../../patterns/collections.js';
import { nothing } from '../../../patterns/exact.js';
import { union } from '../../../patterns/logic.js';
import { refinement } from '../../../patterns/refinements/refinement.js';
import { type } from '../../../patterns/type.js';
import { _ } from '../../../patterns/wildcard.js';
import { isBefore } from '../../drafts.js';
import { allDistinct } from '../json-equality.js';
import type { Reader } from '../keyword-reader.js';
import { sizeDemands } from './scalars.js';

/** The keywords for the first items and for the others. Before 2020-12, `items` could be either. */
export function itemKeywords({ schema, scope }: Reader): [first: string, others: string] {
  const isListed = isBefore(scope.dialect.draft, 'draft-2020-12') && isArray(schema.items);
  return isListed ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
}

function itemsPattern(reader: Reader): unknown[] | undefined {
  const [first, others] = itemKeywords(reader);
  const indexes =
    first === 'items' ? [...(reader.schema.items as unknown[]).keys()] : reader.indexes(first);
  const head = indexes.map((index) => union([undefined, reader.inner(first, index)]));
  if (!reader.has(others)) return head.length ? [...head, ..._] : undefined;
  const rest = reader.inner(others);
  return rest === nothing ? head : [...head, ...type(rest)];
}

function containsPattern(reader: Reader): unknown {
  const item = reader.inner('contains');
  const min = reader.count('minContains') ?? 1;
  const max = reader.count('maxContains') ?? Infinity;
  if (min === 1 && max === Infinity) return some(item);
  const link: Link = (read) => {
    const test = read(item);
    return (value) => {
      if (!isArray(value)) return false;
      const count = value.filter((each) => test(each)).length;
      return count >= min && count <= max;
    };
  };
  const keywords = ({ modern, write }: SchemaWriter): Keywords | undefined =>
    modern
      ? { contains: write(item), minContains: min, ...(max < Infinity && { maxContains: max }) }
      : undefined;
  const range = max < Infinity ? `${min} to ${max}` : `${min} or more`;
  const expected = `an array in which ${range} items match "contains"`;
  const code = (items: unknown[]): [Code, number] => [
    'contains',
    items.filter((each) => matches(item, each)).length < min ? min : max,
  ];
  return linked(Array, link, { expected, keywords, code });
}

/** What a schema asks of an array. */
export function arrayDemands(reader: Reader): unknown[] {
  const demands = sizeDemands(reader, 'Items');
  const items = itemsPattern(reader);
  if (items) demands.push(items);
  if (reader.has('contains')) demands.push(containsPattern(reader));
  if (reader.flag('uniqueItems')) {
    demands.push(
      refinement(Array, allDistinct, 'an array with no item repeated', { uniqueItems: true }),
    );
  }
  return demands;
}
