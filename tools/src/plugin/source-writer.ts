import type { PossibleTag, Site, Target, Writer } from '../../../src/codegen/site.js';
import { writeShape } from '../../../src/codegen/write-shape.js';
import { namesOf } from '../../../src/engine/captures.js';
import { describe } from '../../../src/engine/describe.js';
import { nodeOf, SELECTED } from '../../../src/engine/node.js';
import { literalCode } from '../syntax/literals.js';
import type { Hoisted } from './hoisted.js';
import { holeName, type PatternReader, type Sketch } from './read-pattern.js';

/** The library's code generator writes for a user's source file through this. */
export class SourceTarget implements Target {
  #count = 0;

  constructor(readonly hoisted: Hoisted) {}

  constant(value: unknown): string {
    const { hoisted } = this;
    if (value === Array.isArray) return `${hoisted.global('Array')}.isArray`;
    if (value === Object.keys) return `${hoisted.global('Object')}.keys`;
    if (value instanceof Set)
      return hoisted.once(
        `new ${hoisted.global('Set')}([${[...value].map(literalCode).join(', ')}])`,
      );
    return literalCode(value);
  }

  fresh(prefix: string): string {
    return prefix + String(this.#count++);
  }

  /** The JIT folds the look at `Object.prototype` away. */
  read(object: string, key: PropertyKey): string {
    const name = literalCode(key);
    return `(${this.#onlyInherited(object, name)} ? void 0 : ${object}[${name}])`;
  }

  lacks(object: string, key: PropertyKey): string {
    const name = literalCode(key);
    return `(!(${name} in ${object}) || ${this.#onlyInherited(object, name)})`;
  }

  #onlyInherited(object: string, name: string): string {
    return `${name} in ${this.hoisted.global('Object')}.prototype && !${this.hoisted.helper('has')}(${object}, ${name})`;
  }
}

/** A writer for which holes, and patterns that have no code of their own, are tested by the engine. */
export function createSourceWriter(reader: PatternReader): Writer {
  const { sketches, hoisted } = reader;
  const program = new SourceTarget(hoisted);

  function writeCall({ pattern, source, holes }: Sketch, { value, fail, captures }: Site): string {
    const built = holes.length ? source() : hoisted.once(source());
    const names = captures ? namesOf(pattern) : [];
    if (!names.length) return `if (!${hoisted.imported('matches')}(${built}, ${value})) ${fail}\n`;
    const found = program.fresh('g');
    const copies = names.map(
      (name) =>
        `${captures?.get(name) as string} = ${found}${name === SELECTED ? '[0]' : `[1][${literalCode(name)}]`};`,
    );
    return `const ${found} = ${hoisted.helper('capture')}(${built}, ${value});\nif (!${found}) ${fail}\n${copies.join('')}\n`;
  }

  function mayBeTag(pattern: unknown): PossibleTag | undefined {
    const hole = reader.possibleTag(pattern);
    if (!hole) return undefined;
    const tag = holeName(hole);
    return {
      isTag: `${hoisted.helper('isTag')}(${tag})`,
      differs: (value) => `${value} !== ${tag} && (${tag} === ${tag} || ${value} === ${value})`,
    };
  }

  /** A hole that turns out to be a tag, as an enum's member does, is compared in place. */
  function writeHole(sketch: Sketch, site: Site): string {
    const possible = mayBeTag(sketch.pattern);
    const call = writeCall(sketch, site);
    return possible
      ? `if (${possible.isTag}) { if (${possible.differs(site.value)}) ${site.fail} } else ${call}`
      : call;
  }

  const writer: Writer = {
    program,
    mayBeTag,
    write(pattern, site) {
      const sketch = sketches.get(pattern);
      if (sketch?.isHole) return writeHole(sketch, site);
      if (sketch?.isOpaque) return writeCall(sketch, site);
      const node = nodeOf(pattern);
      if (node?.kind === 'plain') return writer.write(node.pattern, site);
      if (pattern instanceof RegExp) {
        return `if (typeof ${site.value} !== "string" || !${String(pattern)}.test(${site.value})) ${site.fail}\n`;
      }
      const shape = describe(pattern);
      return (
        (shape.kind === 'check' ? undefined : writeShape(shape, site, writer)) ??
        writeCall(sketch as Sketch, site)
      );
    },
  };
  return writer;
}
