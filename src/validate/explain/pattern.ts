import { descend, isTooDeep } from '../../engine/recursion.js';
import { nodeOf, type Check, type Node, type Shape, type Visit } from '../../engine/node.js';
import { hasType } from '../../engine/inspect-pattern.js';
import { test } from '../../engine/test.js';
import { isArray, same } from '../../engine/inspect-value.js';
import { explainArray } from './array.js';
import { explainForeign } from './foreign-schema.js';
import { explainEntries, explainObject } from './object.js';
import { explainUnion } from './union.js';
import { placeOf, toIssue, type Finding, type Place } from '../failure.js';
import { Report, type Explain, type Session } from './collector.js';

/** One pass over the data. It never tests a part first, which would cost depth × size. */
const explain: Explain = (pattern, value, place, report) => {
  const shape = report.shapeOf(pattern);
  switch (shape.kind) {
    case 'literal':
      return same(shape.value, value) || report.fail('type', pattern, value, place);
    case 'type':
      return hasType(shape.name, value) || report.fail('type', pattern, value, place);
    case 'object':
      return explainObject(shape, pattern, value, place, report);
    case 'entries':
      return explainEntries(shape, pattern, value, place, report);
    case 'array':
      return explainArray(shape.items, pattern, value, place, report);
    case 'anyOf':
      return explainUnion(shape.patterns, value, place, report);
    case 'allOf':
      return explainAll(shape.patterns, value, place, report);
    case 'check':
      return explainCheck(shape, pattern, value, place, report);
    case 'foreign':
      return explainForeign(shape.schema, pattern, value, place, report);
    case 'bind':
      return explain(shape.pattern, value, place, report);
    case 'lazy':
      report.session.deepest = { place, received: value, fault: 'depth', patterns: [pattern] };
      return descend(() => explain(shape.resolve(), value, place, report), value);
    default: {
      const fault = shape.kind === 'some' && !isArray(value) ? 'type' : 'value';
      return test(pattern, value) || report.fail(fault, pattern, value, place);
    }
  }
};

/** Reports every part that fails, but stops at a wrong type, of which later parts would only repeat. */
function explainAll(
  parts: readonly unknown[],
  value: unknown,
  place: Place | undefined,
  report: Report,
): boolean {
  const { findings } = report;
  const start = findings.length;
  let matched = true;
  for (const part of parts) {
    const before = findings.length;
    if (explain(part, value, place, report)) continue;
    matched = false;
    if (before > start) {
      const earlier = new Set(findings.slice(start, before).map(gist));
      for (const found of findings.splice(before))
        if (!earlier.has(gist(found))) findings.push(found);
    }
    const last = findings.at(-1);
    if (report.full || (last?.fault === 'type' && last.place === place)) break;
  }
  return matched;
}

/** What two findings share if one only repeats the other. A key is missing only once. */
function gist(finding: Finding): string {
  const { path, message } = toIssue(finding);
  return JSON.stringify([path.map(String), finding.fault === 'missing' || message]);
}

function explainCheck(
  check: Check,
  pattern: unknown,
  value: unknown,
  place: Place | undefined,
  report: Report,
): boolean {
  const { findings } = report;
  const start = findings.length;
  if (!explain(check.base, value, place, report)) {
    // "expected an email address" says more than its base's "expected a string".
    const found = findings[start];
    if (check.expected && !check.linked && found?.fault === 'type' && found.place === place) {
      findings[start] = { ...found, patterns: [pattern] };
    }
    return false;
  }
  if (!check.parts) return passes(check, value) || report.fail('value', pattern, value, place);
  let matched = true;
  const visit: Visit = (part, child, key) => {
    const passed = explain(part, child, key === undefined ? place : placeOf(place, key), report);
    matched &&= passed;
    return !report.full;
  };
  check.parts(value as never, visit, (part, child) => !report.attempt(part, child, place));
  return matched;
}

/**
 * The plain test has already run without throwing. A predicate that throws now is one that it
 * stopped short of, and is only failing a value that it was not written for.
 */
function passes({ accepts }: Check, value: unknown): boolean {
  try {
    return !!accepts(value as never);
  } catch (error) {
    if (isTooDeep(error)) throw error;
    return false;
  }
}

const kept = /* @__PURE__ */ new WeakMap<Node, Map<unknown, Shape>>();

/** Where to remember the shapes of a pattern's parts. A built pattern keeps them for next time. */
function shapesFor(pattern: unknown): Map<unknown, Shape> {
  const node = nodeOf(pattern);
  const shapes = (node && kept.get(node)) ?? new Map<unknown, Shape>();
  if (node) kept.set(node, shapes);
  return shapes;
}

/**
 * Why a value fails a pattern: at least one finding, and at most `limit`. Call it only after the
 * plain test has said no or, with `tooDeep`, has hit the depth limit.
 */
export function findFaults(
  pattern: unknown,
  value: unknown,
  limit: number,
  tooDeep: boolean,
): Finding[] {
  const session: Session = { explain, shapes: shapesFor(pattern) };
  const report = new Report(session, limit);
  try {
    explain(pattern, value, undefined, report);
  } catch (error) {
    // Anything else is a getter or schema that the plain test stopped short of.
    if (isTooDeep(error) && session.deepest) report.add(session.deepest);
  }
  const { findings } = report;
  if (tooDeep && !findings.some(({ fault }) => fault === 'depth')) {
    findings.splice(limit - 1);
    report.fail('depth', pattern, value, undefined);
  }
  if (!findings.length) report.fail('value', pattern, value, undefined);
  return findings;
}
