import { isForeign, isObjectPattern } from '../engine/inspect-pattern.js';
import { isObject, type Dictionary } from '../engine/inspect-value.js';
import { patternNamed } from '../engine/named-types.js';
import { NODE } from '../engine/node.js';
import type { Built } from '../infer/pattern/built.js';
import type { AnyPattern } from '../infer/pattern/hint.js';
import type { Eager } from '../infer/support/inference-control.js';
import { intersection, not, nullish, union } from '../patterns/logic.js';
import { ipv4, url } from '../patterns/refinements/network.js';
import { integer, port } from '../patterns/refinements/numbers.js';
import { refinement } from '../patterns/refinements/refinement.js';
import { integerString, spelled } from '../patterns/refinements/strings.js';
import { type } from '../patterns/type.js';
import { ValidationError } from '../validate/error.js';
import { toIssue } from '../validate/failure.js';
import { findFailures } from '../validate/find-failures.js';
import { kindOf } from '../validate/wording.js';
import type { Expected } from './expects-inference.js';
import { NUMBER_STRING } from './table.js';

function typePattern(name: string): unknown {
  if (name === 'object') return union([Object, Array]);
  const found = name !== 'null' && patternNamed(name);
  if (!found) throw new TypeError(`expects: "${name}" is not a type. Use a typeof name or "array"`);
  return found[0];
}

function isDescriptor(spec: Dictionary): boolean {
  const keys = Reflect.ownKeys(spec);
  return (
    keys.length > 0 &&
    keys.every((key) =>
      key === 'presence' || key === 'type'
        ? typeof spec[key] === 'string'
        : key === 'validator' || key === 'pattern',
    )
  );
}

const isValidator = (validator: unknown): boolean =>
  typeof validator === 'function' ||
  validator instanceof RegExp ||
  (isObject(validator) && isForeign(validator));

function fromDescriptor({ presence, type: name, validator, pattern }: Dictionary): unknown {
  if (validator !== undefined && !isValidator(validator)) {
    throw new TypeError(`expects: a validator is a predicate or a regex, not ${kindOf(validator)}`);
  }
  const parts = [
    ...(name === undefined ? [] : [typePattern(name as string)]),
    ...(pattern === undefined ? [] : [fromSpec(pattern)]),
    ...(validator === undefined ? [] : [validator]),
  ];
  if (presence !== 'req' && presence !== 'required') return nullish(intersection(parts));
  // A type already rules out `null` and `undefined`, and words the issue better.
  return intersection(name === undefined ? [not(union([null, undefined])), ...parts] : parts);
}

function fromSpec(spec: unknown): unknown {
  if (!isObjectPattern(spec)) return spec;
  if (!spec[NODE] && isDescriptor(spec)) return fromDescriptor(spec);
  return {
    ...spec,
    ...Object.fromEntries(Object.entries(spec).map(([key, inner]) => [key, fromSpec(inner)])),
  };
}

type Preset<Type> = Built<{ type: Type }>;

type Presets<Types> = {
  readonly [Name in keyof Types & string as `required${Name}`]: Preset<Types[Name]>;
} & {
  readonly [Name in keyof Types & string as `optional${Name}`]: Built<{
    anyOf: [undefined, null, Preset<Types[Name]>];
  }>;
};

interface Expects extends Presets<{
  String: string;
  Number: number;
  Int: number;
  ParseableInt: string;
  ParseableNumber: string;
  URL: string;
  Port: number;
  IPV4: string;
}> {
  /** Returns `true`, or throws `ValidationError` for the first failure. */
  readonly verify: (input: unknown, spec: AnyPattern) => true;
  /** The pattern for a spec. */
  readonly pattern: <const Spec extends AnyPattern>(
    spec: Spec,
  ) => Built<{ same: Expected<Spec> }> & Eager<Spec>;
}

function create(): Expects {
  const presets = Object.entries<unknown>({
    String: type(String),
    Number: integer,
    Int: integer,
    ParseableInt: integerString,
    ParseableNumber: spelled(NUMBER_STRING, 'a string that spells a number'),
    URL: refinement(url, (text: string) => /^http:/i.test(text), 'an http URL', {
      pattern: '^[Hh][Tt][Tt][Pp]:',
    }),
    Port: refinement(port, (number: number) => number > 1, 'a port from 2 to 65535', {
      exclusiveMinimum: 1,
    }),
    IPV4: ipv4,
  }).flatMap(([name, pattern]): [string, unknown][] => [
    [`required${name}`, pattern],
    [`optional${name}`, nullish(pattern)],
  ]);
  return {
    ...Object.fromEntries(presets),
    verify(input: unknown, spec: unknown): true {
      const failures = findFailures(fromSpec(spec), input, 1);
      if (failures) throw new ValidationError(failures.map(toIssue));
      return true;
    },
    pattern: (spec: unknown): unknown => type(fromSpec(spec)),
  } as unknown as Expects;
}

/**
 * Checks input against a spec of presets, patterns and `{ presence, type, validator, pattern }`
 * descriptors.
 *
 * @example
 * expects.verify({ port: 8080 }, { port: expects.requiredPort, host: expects.optionalIPV4 }); // => true
 */
export const expects: Expects = /* @__PURE__ */ create();
