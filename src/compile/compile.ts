import { namesOf } from '../engine/captures.js';
import { isClass, isForeign, typeNameOf } from '../engine/inspect-pattern.js';
import { nodeOf, type Test } from '../engine/node.js';
import type { SafeFor } from '../infer/call/safe-for.js';
import type { Infer } from '../infer/narrow/from-unknown.js';
import type { RawCase } from '../match/case.js';
import { CASES } from '../match/matcher.js';
import { prepare } from '../plan/prepare.js';
import { convertersOf, decodingOf, running, standard, type SchemaOf } from '../validate/schema.js';
import { generating } from './generate-decoder.js';
import { generateTest } from './generate-test.js';
import { generateMatcher } from './write-matcher.js';

/** A matcher, a built pattern or a predicate: what `compile` gives back with the same type. */
type Callable<P> = P extends { '~pattern': unknown } & Function
  ? P
  : P extends { '~standard': unknown }
    ? never
    : P extends Function & { prototype: infer Instance }
      ? unknown extends Instance
        ? P
        : never
      : never;

/**
 * Runs a matcher or a pattern as generated code, with the same type and behaviour. A plain pattern
 * comes back as a `schema`. Where the platform forbids generating code, the result still works.
 *
 * @example
 * const isPoint = compile({ x: Number, y: Number });
 * isPoint({ x: 1, y: 2 }); // => true
 */
export function compile<const P = never>(
  subject: [Callable<P>] extends [never] ? SafeFor<unknown, P> : P,
): [Callable<P>] extends [never] ? SchemaOf<Infer<P>, { same: P }> : P;
export function compile(subject: unknown): unknown {
  const node = nodeOf(subject);
  if (typeof subject === 'function' && !node) {
    const cases = (subject as { [CASES]?: RawCase[] })[CASES];
    if (cases) return generateMatcher(cases, subject);
    // A predicate is already code.
    if (!typeNameOf(subject) && !isClass(subject) && !isForeign(subject)) return subject;
  }
  const decoding = decodingOf(subject);
  if (decoding) {
    // Most decoders are never used as guards, so that code waits until it is needed.
    let test: Test | undefined;
    const later: Test = (value, log) =>
      (test ??= generateTest(subject) ?? prepare(subject))(value, log);
    return standard(running(subject, later), convertersOf(subject, true), (backend) =>
      decoding(backend ?? generating),
    );
  }
  const test = generateTest(subject);
  // A generated test with no captures takes one argument, and saves a call by being its own guard.
  const guard = namesOf(subject).length ? undefined : test;
  return standard(running(subject, test ?? prepare(subject), guard), convertersOf(subject));
}
