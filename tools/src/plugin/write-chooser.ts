import { declare, isObjectCode, type Site, type Writer } from '../../../src/codegen/site.js';
import { describe } from '../../../src/engine/describe.js';
import { functionLiteral } from '../syntax/parse.js';
import { namesInOrder } from './capture-order.js';
import type { Hoisted } from './hoisted.js';
import { literalCode } from './literals.js';
import { holeName, type PatternReader, type Sketch } from './read-pattern.js';
import { createSourceWriter } from './source-writer.js';

/** A case, as far as choosing it goes. */
export interface Choice {
  readonly sketch: Sketch;
  /** Whether its captures are needed. */
  readonly captures: boolean;
  /** The statements for when it matches, given code for its captures if they are needed. */
  readonly accept: (captures: string) => string;
}

/** The key that most of the patterns ask about, if several do. It is read once for all of them. */
function commonKey(choices: readonly Choice[]): PropertyKey | undefined {
  const counts = new Map<PropertyKey, number>();
  for (const { sketch } of choices) {
    const shape = describe(sketch.pattern);
    if (shape.kind === 'object')
      for (const [key] of shape.fields) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const [key, count = 0] = [...counts].sort((left, right) => right[1] - left[1])[0] ?? [];
  return count > 1 ? key : undefined;
}

/** As a plain key, `__proto__` would set the prototype. */
const keyCode = (name: string): string =>
  name === '__proto__' ? `[${literalCode(name)}]` : literalCode(name);

function writeCompiled(
  { sketch, captures: wanted, accept }: Choice,
  known: Site['known'],
  writer: Writer,
): string {
  const label = writer.program.fresh('s');
  const [captures, declarations] = declare(
    wanted ? [...new Set(namesInOrder(sketch.pattern))] : [],
    writer.program,
  );
  const site = {
    value: 'value',
    fail: `break ${label};`,
    captures: captures.size ? captures : undefined,
    known,
  };
  const entries = [...captures].map(([name, variable]) => `${keyCode(name)}: ${variable}`);
  return `${label}: {${declarations}\n${writer.write(sketch.pattern, site)}${accept(`{ ${entries.join(', ')} }`)}}\n`;
}

/** The whole pattern, built and run by the engine. */
function writeInterpreted({ sketch, captures, accept }: Choice, hoisted: Hoisted): string {
  return captures
    ? `{ const found = ${hoisted.helper('capture')}(${sketch.source()}, value); if (found) { ${accept('found')} } }\n`
    : `if (${hoisted.imported('matches')}(${sketch.source()}, value)) { ${accept('')} }\n`;
}

/** Adds a function that tries patterns in turn. It takes the holes, and then the value. */
export function writeChooser(
  choices: readonly Choice[],
  reject: string,
  reader: PatternReader,
): string {
  const { hoisted } = reader;
  const writer = createSourceWriter(reader);
  const key = commonKey(choices);
  const known = key === undefined ? undefined : { isObject: 'isObject', key, held: 'held' };
  const read =
    key === undefined ? '' : `held = isObject ? ${writer.program.read('value', key)} : void 0;\n`;
  const start = known
    ? `const isObject = ${isObjectCode('value', writer.program)};\nlet ${read}`
    : '';

  function writeChoice(choice: Choice): string {
    const { holes } = choice.sketch;
    if (!holes.length) return writeCompiled(choice, known, writer);
    const unsure = holes.filter((hole) => !functionLiteral(hole)).map(holeName);
    const each = (write: (name: string) => string): string => unsure.map(write).join(' && ');
    const compiled = writeCompiled(choice, known && { ...known, onlyForTags: true }, writer);
    // The user's code may have changed the value. Holes that all turn out to be tags run none.
    const areTags =
      unsure.length === holes.length
        ? each((name) => `${hoisted.helper('isTag')}(${name})`)
        : 'false';
    const readAgain = read && `if (!(${areTags})) ${read}`;
    if (!unsure.length) return compiled + readAgain;
    const areSimple = each((name) => `${hoisted.helper('isSimple')}(${name}, ${choice.captures})`);
    return `if (${areSimple}) ${compiled}else ${writeInterpreted(choice, hoisted)}${readAgain}`;
  }

  const holes = choices.flatMap(({ sketch }) => sketch.holes.map(holeName));
  return hoisted.function([...holes, 'value'], start + choices.map(writeChoice).join('') + reject);
}
