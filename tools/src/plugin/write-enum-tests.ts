import { describe } from '../../../src/engine/describe.js';
import { isObjectPattern } from '../../../src/engine/inspect-pattern.js';
import type { Dictionary } from '../../../src/engine/inspect-value.js';
import { literalCode } from '../syntax/literals.js';
import { uncounted } from './coverage.js';
import { temporary, type Context } from './evaluations.js';
import { fieldsCode, memberCode } from './read-keys.js';
import type { Sketch } from './read-pattern.js';
import { areTagsCode, type Test, type Tests, type Wanted } from './write-test.js';

/** The key at which a pattern has its only field, and what it asks of that. */
function onlyField(pattern: unknown): [key: string | undefined, pattern: unknown] {
  const [key, ...others] = isObjectPattern(pattern) ? Reflect.ownKeys(pattern) : [];
  return typeof key === 'string' && !others.length
    ? [key, (pattern as Dictionary)[key]]
    : [undefined, pattern];
}

/** Whether a sketch's pattern is a hole, or `anyOf` some holes. */
function isMembers(pattern: unknown): boolean {
  const shape = describe(pattern);
  const options = shape.kind === 'anyOf' ? shape.patterns : [pattern];
  return options.length > 0 && options.every((option) => typeof option === 'symbol');
}

/** Whether all cases compare the same thing, and only with holes, as a `switch` on an enum does. */
export function comparesMembers(sketches: readonly Sketch[]): boolean {
  const fields = Array.from(sketches, ({ pattern }) => onlyField(pattern));
  return (
    fields.length > 1 &&
    fields.every(([key, pattern]) => key === fields[0]?.[0] && isMembers(pattern)) &&
    sketches.every(({ holes }) => holes.every(({ kind }) => kind === 'tag'))
  );
}

/**
 * Writes the tests of cases that `comparesMembers` accepts and that have no conditions: one `===` for each
 * member. If a member turns out to be no tag, the engine picks the case beforehand. Each member is then
 * replaced by its case's index and the tag by the index picked, so that the same tests lead there.
 */
export class EnumTestWriter implements Tests {
  readonly #tag: string;
  readonly #found: string;
  /** The variable for the handler's second argument, once one asks for it. */
  #captures: string | undefined;

  constructor(
    readonly value: string,
    readonly sketches: readonly Sketch[],
    readonly context: Context,
  ) {
    this.#tag = temporary('tag', context);
    this.#found = temporary('found', context);
  }

  get setup(): string {
    const { value, sketches, context } = this;
    const [key] = onlyField(sketches[0]?.pattern);
    const holes = sketches.flatMap((sketch) => sketch.holes);
    const read = key === undefined ? value : memberCode(fieldsCode(value, [key], context), key);
    const choice = `${areTagsCode(holes, context)} ? ${read} : (${this.#byEngine(key)})`;
    return `${this.#captures ? `${this.#captures} = {}, ` : ''}${this.#tag} = ${uncounted(choice)}, `;
  }

  forget(): void {
    // The tag is read once, and none of the user's code runs between the tests.
  }

  write({ holes }: Sketch, wanted: Wanted): Test {
    const tests = Array.from(holes, ({ name }) => `${this.#tag} === ${name}`);
    return {
      matched: [tests.length > 1 ? `(${tests.join(' || ')})` : tests.join('')],
      subject: this.value,
      captures: wanted.captures ? (this.#captures ??= temporary('captures', this.context)) : '{}',
    };
  }

  #byEngine(key: string | undefined): string {
    const { sketches } = this;
    const { hoisted, reader } = this.context;
    const patterns = Array.from(sketches, (sketch) => {
      const [, members] = onlyField(sketch.pattern);
      return reader.sketches.get(members)?.source() ?? reader.constant(members);
    });
    const given = [this.value, key === undefined ? 'null' : literalCode(key), ...patterns];
    const indexes = sketches.map(
      ({ holes }, index) => `${Array.from(holes, ({ name }) => name).join(' = ')} = ${index}`,
    );
    return [
      `${this.#found} = ${hoisted.helper('pickCase')}(${given.join(', ')})`,
      ...indexes,
      `${this.value} = ${this.#found}[0]`,
      ...(this.#captures ? [`${this.#captures} = ${this.#found}[1]`] : []),
      `${this.#found}[2]`,
    ].join(', ');
  }
}
