import { declare } from '../../../src/codegen/site.js';
import { literalCode } from '../syntax/literals.js';
import { functionLiteral } from '../syntax/parse.js';
import { namesInOrder } from './capture-order.js';
import { holeName, type PatternReader, type Sketch } from './read-pattern.js';
import { createSourceWriter } from './source-writer.js';

/** As a plain key, `__proto__` would set the prototype. */
const keyCode = (name: string): string =>
  name === '__proto__' ? `[${literalCode(name)}]` : literalCode(name);

interface Request {
  /** Whether the function is to return the captures of a match, rather than `true`. */
  readonly captures: boolean;
  /** The keys at which the caller has already found the pattern's tag. */
  readonly compared?: readonly PropertyKey[];
}

/** Adds a function that tests one pattern, and returns its name. It takes the holes, and then the value. */
export function writeTest(
  sketch: Sketch,
  { captures: wanted, compared = [] }: Request,
  reader: PatternReader,
): string {
  const { hoisted } = reader;
  const writer = createSourceWriter(reader);
  const [captures, declarations] = declare(
    wanted ? [...new Set(namesInOrder(sketch.pattern))] : [],
    writer.program,
  );
  const site = {
    value: 'value',
    fail: 'return false;',
    captures: captures.size ? captures : undefined,
    compared,
  };
  const entries = [...captures].map(([name, variable]) => `${keyCode(name)}: ${variable}`);
  const compiled = `${declarations}${writer.write(sketch.pattern, site)}return ${wanted ? `{ ${entries.join(', ')} }` : 'true'};`;

  // What fills a hole can change the meaning of the pattern around it. Then the engine runs all of it.
  const areSimple = sketch.holes
    .filter((hole) => !functionLiteral(hole))
    .map((hole) => `${hoisted.helper('isSimple')}(${holeName(hole)}, ${wanted})`);
  const engine = (): string => (wanted ? hoisted.helper('capture') : hoisted.imported('matches'));
  const escape = areSimple.length
    ? `if (!(${areSimple.join(' && ')})) return ${engine()}(${sketch.source()}, value);\n`
    : '';
  return hoisted.function([...sketch.holes.map(holeName), 'value'], escape + compiled);
}
