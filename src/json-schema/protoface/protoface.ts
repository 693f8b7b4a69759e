import { describe } from '../../engine/describe.js';
import type { Dictionary } from '../../engine/inspect-value.js';
import type { Keywords } from '../../engine/shape.js';
import { test } from '../../engine/test.js';
import { refinement } from '../../patterns/refinements/refinement.js';
import { refine } from '../../patterns/when.js';
import { _ } from '../../patterns/wildcard.js';
import { pathOf, type Failure } from '../../validate/failure.js';
import { findFailures } from '../../validate/find-failures.js';
import { spelt, standardFormats, stringFormats } from '../read/formats.js';
import type { Flavour, Reader } from '../read/keyword-reader.js';
import { translateSchema } from '../read/walk-schemas.js';
import { parameterNames } from './parameter-names.js';

/**
 * The keywords that a value failed. The root's failed keys stand beside them, and those of any
 * deeper value under `schema`.
 *
 * @example
 * const errors: ProtofaceErrors | undefined = protoface({ required: ['run'] }, {})?.validation;
 * errors; // => { run: { required: true } }
 */
export interface ProtofaceErrors {
  [keywordOrKey: string]: true | string | string[] | ProtofaceErrors;
}

function functionDemands(reader: Reader): unknown[] {
  const names = reader.names('arguments');
  if (!names) return [];
  const declares = (fn: () => unknown): boolean => {
    const declared = parameterNames(Function.prototype.toString.call(fn));
    return names.every((name) => declared.includes(name));
  };
  return [
    refinement(Function, declares, `a function of ${names.join(', ')}`, { arguments: names }),
  ];
}

const flavour = (): Flavour => ({
  strict: true,
  formats: {
    ...standardFormats(),
    ...stringFormats({
      alpha: spelt(/^[a-zA-Z]+$/),
      alphanumeric: spelt(/^[a-zA-Z0-9]+$/),
      identifier: spelt(/^[\w-]+$/),
      hexadecimal: spelt(/^[a-fA-F0-9]+$/),
      numeric: spelt(/^-?[0-9]+$/),
      uppercase: (text) => text === text.toUpperCase(),
      lowercase: (text) => text === text.toLowerCase(),
    }),
  },
  types: {
    function: { base: Function, demands: functionDemands },
    date: { base: Date, demands: () => [] },
  },
  whole: (keyword, argument, pattern) =>
    refine(_, (value: unknown) => test(pattern, value), { keywords: { [keyword]: argument } }),
});

/** The keyword behind a failure. Draft-04 counts an exclusive bound as part of the bound. */
function errorOf({ reason, patterns }: Failure): [keyword: string, detail: unknown] {
  if (reason === 'missing') return ['required', true];
  if (reason === 'unexpected') return ['additional', true];
  if (reason === 'depth') return ['depth', true];
  const shape = describe(patterns[0]);
  // The one failure with no keyword of its own is that of an array with items to spare.
  if (shape.kind !== 'check') return ['additionalItems', true];
  const [keyword = '', argument] = Object.entries(shape.keywords as Keywords)[0] ?? [];
  return [keyword.replace('exclusiveM', 'm'), keyword === 'type' ? argument : true];
}

/** The object under `key`, made if need be. Defining it keeps `__proto__` an ordinary key. */
function branchOf(tree: Dictionary, key: PropertyKey): Dictionary {
  if (!Object.hasOwn(tree, key) || typeof tree[key] !== 'object') {
    Object.defineProperty(tree, key, {
      value: {},
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return tree[key] as Dictionary;
}

/**
 * Checks that `data` implements an interface: a draft-04 schema in which `type` can also be
 * `'function'` or `'date'`, and `arguments` names the parameters that a function must declare.
 *
 * @example
 * const plugin = { properties: { run: { type: 'function', arguments: ['input'] } } };
 * protoface(plugin, { run(other: string) {} }); // => { validation: { run: { arguments: true } } }
 */
export function protoface(schema: unknown, data: unknown): { validation: ProtofaceErrors } | null {
  const failures = findFailures(
    translateSchema(schema, 'draft-04', [], flavour()).pattern,
    data,
    Infinity,
  );
  if (!failures) return null;
  const validation: ProtofaceErrors = {};
  for (const failure of failures) {
    let errors = validation as Dictionary;
    for (const [level, key] of pathOf(failure.place).entries()) {
      errors = branchOf(level ? branchOf(errors, 'schema') : errors, key);
    }
    const [keyword, detail] = errorOf(failure);
    errors[keyword] = detail;
  }
  return { validation };
}
