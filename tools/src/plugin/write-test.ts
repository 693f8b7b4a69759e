import { declare, type Site, type Writer } from '../../../src/codegen/site.js';
import { SELECTED } from '../../../src/engine/node.js';
import { literalCode } from '../syntax/literals.js';
import { functionLiteral } from '../syntax/parse.js';
import { namesInOrder } from './capture-order.js';
import type { Hoisted } from './hoisted.js';
import { holeName, type PatternReader, type Sketch } from './read-pattern.js';
import { createSourceWriter } from './source-writer.js';

/** As a plain key, `__proto__` would set the prototype. */
const keyCode = (name: string): string =>
  name === '__proto__' ? `[${literalCode(name)}]` : literalCode(name);

interface Request {
  /** Whether the function is to return a handler's arguments, rather than `true`. */
  readonly captures: boolean;
  /** The key at which the caller has already found the pattern's tag. */
  readonly compared?: string | undefined;
}

/** What fills a hole can change the meaning of the pattern around it. Then the engine runs all of it. */
function writeEscape(sketch: Sketch, captures: boolean, hoisted: Hoisted): string {
  const areSimple: string[] = [];
  for (const hole of sketch.holes) {
    if (!functionLiteral(hole))
      areSimple.push(`${hoisted.helper('isSimple')}(${holeName(hole)}, ${captures})`);
  }
  if (!areSimple.length) return '';
  const engine = captures ? hoisted.helper('capture') : hoisted.imported('matches');
  return `if (!(${areSimple.join(' && ')})) return ${engine}(${sketch.source()}, value);\n`;
}

/** Code that returns a handler's two arguments, or `false`. */
function writeCapturing(pattern: unknown, site: Site, { program, write }: Writer): string {
  const [captures, declarations] = declare([...new Set(namesInOrder(pattern))], program);
  const entries: string[] = [];
  for (const [name, variable] of captures)
    if (name !== SELECTED) entries.push(`${keyCode(name)}: ${variable}`);
  const test = write(pattern, captures.size ? { ...site, captures } : site);
  return `${declarations}${test}return [${captures.get(SELECTED) ?? site.value}, { ${entries.join(', ')} }];`;
}

/** Adds a function that tests one pattern, and returns its name. It takes the holes, and then the value. */
export function writeTest(
  sketch: Sketch,
  { captures, compared }: Request,
  reader: PatternReader,
): string {
  const { pattern, holes } = sketch;
  const writer = createSourceWriter(reader);
  const site = {
    value: 'value',
    fail: 'return false;',
    captures: undefined,
    compared: compared === undefined ? [] : [compared],
  };
  const body = captures
    ? writeCapturing(pattern, site, writer)
    : `${writer.write(pattern, site)}return true;`;
  const escape = writeEscape(sketch, captures, reader.hoisted);
  let parameters = '';
  for (const hole of holes) parameters += `${holeName(hole)}, `;
  return reader.hoisted.function(`${parameters}value`, escape + body);
}
