import { namesOf } from '../../../src/engine/captures.js';
import { describe, inTestOrder } from '../../../src/engine/describe.js';
import { isObjectPattern, isTag } from '../../../src/engine/inspect-pattern.js';
import { SELECTED } from '../../../src/engine/node.js';
import type { Field } from '../../../src/engine/shape.js';
import { uncounted, UNCOUNTED } from './coverage.js';
import { temporary, type Context } from './evaluations.js';
import { SharedReads } from './read-keys.js';
import type { Hole, Sketch } from './read-pattern.js';
import { allOf, ExpressionWriter, isExpression } from './write-expression.js';
import { capturesCode, writeFunction } from './write-function.js';

/** Code for whether a value matches and, once it does, for a handler's two arguments. */
export interface Test {
  /** Conditions that must all hold. One that starts with a bracket ends with its partner. */
  readonly matched: readonly string[];
  readonly subject: string;
  readonly captures: string;
}

/** Which of a handler's arguments are read. */
export interface Wanted {
  readonly subject: boolean;
  readonly captures: boolean;
}

/** Writes the tests of one call, in the order in which they are tried. */
export interface Tests {
  readonly context: Context;
  /** Code to run between the filling of the holes and the tests. It is complete once they are written. */
  readonly setup: string;
  write(sketch: Sketch, wanted: Wanted): Test;
  /** Notes that the user's code may have run since the last test. */
  forget(): void;
}

/** Code for whether `===` is enough for each of some holes. */
export const areTagsCode = (holes: readonly Hole[], { hoisted }: Context): string =>
  Array.from(holes, ({ name }) => `${hoisted.helper('isPlainTag')}(${name})`).join(' && ');

/** A pattern with a hole that is unlikely to be a tag is the engine's alone. */
const needsEngine = ({ holes }: Sketch): boolean => holes.some(({ kind }) => kind === 'other');

/** The first field that the engine tests, if literals alone say what it must be. */
function leadingTag(pattern: unknown): Field | undefined {
  const shape = isObjectPattern(pattern) && describe(pattern);
  const [field] = shape && shape.kind === 'object' ? inTestOrder(shape.fields) : [];
  if (!field) return undefined;
  const inner = describe(field[1]);
  const tags = inner.kind === 'anyOf' ? inner.patterns : [field[1]];
  return tags.every((tag) => isTag(tag) && typeof tag !== 'symbol') ? field : undefined;
}

/**
 * Writes tests for any cases. Holes such as `Kind.A` are compiled as tags. If one turns out to be something
 * else, the engine takes each case that has any.
 */
export class TestWriter implements Tests {
  readonly setup: string = '';
  readonly #shared: SharedReads;
  readonly #scratch: string[] = [];
  readonly #areTags: string = '';
  #found: string | undefined;

  constructor(
    readonly value: string,
    sketches: readonly Sketch[],
    readonly context: Context,
  ) {
    this.#shared = new SharedReads(value, context);
    const tags = sketches
      .flatMap((sketch) => (needsEngine(sketch) ? [] : sketch.holes))
      .filter(({ kind }) => kind === 'tag');
    if (!tags.length) return;
    this.#areTags = temporary('areTags', context);
    this.setup = `${this.#areTags} = ${uncounted(areTagsCode(tags, context))}, `;
  }

  forget(): void {
    this.#shared.forget();
  }

  /** Without `wanted`, this is the test of `matches`, which has no handler and gives a boolean. */
  write(sketch: Sketch, wanted?: Wanted): Test {
    const { pattern, holes } = sketch;
    const names = namesOf(pattern);
    const captures =
      !!wanted && (wanted.captures ? names.length > 0 : wanted.subject && names.includes(SELECTED));
    const hasTags = holes.some(({ kind }) => kind === 'tag');
    const isInline = !needsEngine(sketch) && isExpression(pattern, captures, this.context.reader);
    if (isInline && !hasTags) return this.#inline(pattern, captures);

    // A tag that rules the case out saves a call.
    const lead = leadingTag(pattern);
    const first = lead ? this.#inline({ [lead[0]]: lead[1] }, false).matched : [];
    const compiled = (): Test =>
      isInline
        ? this.#inline(pattern, captures, lead?.[0])
        : this.#outOfLine(sketch, captures, lead?.[0]);
    let test: Test;
    if (needsEngine(sketch)) test = this.#byEngine(sketch, wanted);
    else test = hasTags ? this.#either(compiled, this.#byEngine(sketch, wanted)) : compiled();
    if (holes.some(({ kind }) => kind !== 'tag')) this.forget();
    return { ...test, matched: [...first, ...test.matched] };
  }

  #inline(pattern: unknown, captures: boolean, compared?: PropertyKey): Test {
    let used = 0;
    const scratch = (): string => (this.#scratch[used++] ??= temporary('part', this.context));
    const writer = new ExpressionWriter(this.context, this.#shared, scratch);
    const matched = writer.write(pattern, captures, compared);
    const subject = writer.captures.get(SELECTED) ?? this.value;
    return { matched, subject, captures: capturesCode(writer.captures) };
  }

  #outOfLine(sketch: Sketch, captures: boolean, compared: PropertyKey | undefined): Test {
    const call = writeFunction(sketch, this.value, { captures, compared }, this.context);
    if (!captures || namesOf(sketch.pattern).includes(SELECTED))
      return this.#ofCall(call, captures);
    return {
      matched: [`(${this.#result} = ${call})`],
      subject: this.value,
      captures: this.#result,
    };
  }

  /** The variable for what a call gave. */
  get #result(): string {
    return (this.#found ??= temporary('found', this.context));
  }

  #byEngine({ source }: Sketch, wanted: Wanted | undefined): Test {
    const { hoisted } = this.context;
    const engine = wanted ? hoisted.helper('capture') : hoisted.imported('matches');
    return this.#ofCall(
      `${engine}(${source()}, ${this.value})`,
      !!wanted && (wanted.subject || wanted.captures),
    );
  }

  #ofCall(call: string, givesArguments: boolean): Test {
    if (!givesArguments) return { matched: [call], subject: this.value, captures: '{}' };
    const found = this.#result;
    return { matched: [`(${found} = ${call})`], subject: `${found}[0]`, captures: `${found}[1]` };
  }

  #either(writeCompiled: () => Test, engine: Test): Test {
    this.#shared.assumesTags = true;
    const compiled = writeCompiled();
    this.#shared.assumesTags = false;
    this.#shared.forgetUnlessTags();
    const choose = (part: 'subject' | 'captures'): string =>
      compiled[part] === engine[part]
        ? engine[part]
        : `${this.#areTags} ? ${compiled[part]} : ${UNCOUNTED}${engine[part]}`;
    return {
      matched: [`(${this.#areTags} ? ${allOf(compiled.matched)} : ${allOf(engine.matched)})`],
      subject: choose('subject'),
      captures: choose('captures'),
    };
  }
}

/** A test as the condition of a case. Its own branches do not count towards coverage. */
export function conditionCode({ matched }: Test): string {
  const code = allOf(matched);
  if (!/ (?:\?|\|\|) /.test(code)) return code;
  // A hint before a bracket applies to nothing.
  return uncounted(matched.length === 1 && code.startsWith('(') ? code.slice(1, -1) : code);
}
