import { intersection, not, union } from '../../../patterns/logic.js';
import { finite, integer } from '../../../patterns/refinements/numbers.js';
import { _ } from '../../../patterns/wildcard.js';
import { isNames, type Flavour, type Reader } from '../keyword-reader.js';
import { arrayDemands } from './arrays.js';
import { objectDemands } from './objects.js';
import { numberDemands, stringDemands } from './scalars.js';

const none = (): unknown[] => [];

/** Each demand checks its own type too, so `base` is needed only where there is no demand. */
const TYPES: NonNullable<Flavour['types']> = {
  null: { base: null, demands: none },
  boolean: { base: Boolean, demands: none },
  number: { base: Number, demands: numberDemands },
  string: { base: String, demands: stringDemands },
  array: { base: Array, demands: arrayDemands },
  object: { base: Object, demands: objectDemands },
};

export const all = (patterns: readonly unknown[]): unknown =>
  patterns.length === 1 ? patterns[0] : patterns.length ? intersection(patterns) : _;

export const any = (patterns: readonly unknown[]): unknown =>
  patterns.length === 1 ? patterns[0] : union(patterns);

/**
 * The keywords that depend on a value's type, as one alternative for each type: `{ type: 'object',
 * properties }` comes out as a plain object pattern. `allowed` is `type` alone, if that is given.
 */
export function typedPatterns(reader: Reader): { pattern: unknown; allowed?: unknown } {
  const { types: more } = reader.translation.flavour;
  const types = Object.entries(more ? { ...TYPES, ...more } : TYPES);
  const demanding = types.map(([name, { base, demands }]) => ({
    name,
    base,
    demands: demands(reader),
  }));
  if (!reader.has('type')) {
    const limited = demanding.filter(({ demands }) => demands.length);
    const others = not(any(limited.map(({ base }) => base)));
    return {
      pattern: limited.length ? union([...limited.map(({ demands }) => all(demands)), others]) : _,
    };
  }

  const { type } = reader.schema;
  const names = typeof type === 'string' ? [type] : type;
  const known = ['integer', ...types.map(([name]) => name)];
  if (!isNames(names) || !names.length || !names.every((name) => known.includes(name))) {
    throw reader.malformed('type', `one or more of ${known.join(', ')}`);
  }
  // OpenAPI 3.0 has no type `null`, and says it this way.
  const isNullable = reader.schema.nullable === true && !reader.translation.flavour.strict;
  const options = demanding.flatMap(({ name, base, demands }) => {
    if (name === 'null' && isNullable) return [{ base, demands }];
    if (name !== 'number') return names.includes(name) ? [{ base, demands }] : [];
    const numeric = names.includes('number') ? finite : names.includes('integer') && integer;
    return numeric ? [{ base: numeric, demands: [numeric, ...demands] }] : [];
  });
  return {
    pattern: any(options.map(({ base, demands }) => (demands.length ? all(demands) : base))),
    allowed: any(options.map(({ base }) => base)),
  };
}
