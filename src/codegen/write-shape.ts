import { namesOfAny } from '../engine/captures.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { refusePromise } from '../engine/refuse-promise.js';
import type { Shape } from '../engine/shape.js';
import { layoutOf } from '../plan/array-layout.js';
import { isObjectCode, sameCode, type Site, type Writer } from './site.js';
import { writeArray, writeSome } from './write-array.js';
import { writeObject } from './write-object.js';

function writeUnion(patterns: readonly unknown[], site: Site, writer: Writer): string {
  const { program, write } = writer;
  const { value, fail, captures } = site;
  if (patterns.every(isPrimitive)) return `if (!${program.isListed(value, patterns)}) ${fail}\n`;
  const names = captures ? namesOfAny(patterns) : [];
  const blank = names.map((name) => `${captures?.get(name) as string} = void 0;`).join('');
  const done = program.fresh('u');
  const options = patterns.map((pattern) => {
    const next = program.fresh('a');
    const code = write(pattern, { value, fail: `break ${next};`, captures });
    return `${next}: {${blank}\n${code}break ${done};}\n`;
  });
  return `${done}: {\n${options.join('')}${fail}}\n`;
}

/** The code for a shape, or `undefined` if it has none of its own. */
export function writeShape(shape: Shape, site: Site, writer: Writer): string | undefined {
  const { program, write } = writer;
  const { value, fail, captures } = site;
  const need = (condition: string): string => `if (!(${condition})) ${fail}\n`;
  switch (shape.kind) {
    case 'literal':
      return need(sameCode(value, shape.value, program));
    case 'type':
      if (shape.name === 'array') return need(`${program.constant(Array.isArray)}(${value})`);
      if (shape.name === 'object') return need(isObjectCode(value, program));
      return need(`typeof ${value} === '${shape.name}'`);
    case 'object':
      return shape.rest?.names ? undefined : writeObject(shape.fields, shape.rest, site, writer);
    case 'array': {
      const layout = layoutOf(shape.items);
      return layout.ambiguous ? undefined : writeArray(layout, site, writer);
    }
    case 'anyOf':
      return writeUnion(shape.patterns, site, writer);
    case 'allOf':
      return shape.patterns.map((part) => write(part, { value, fail, captures })).join('');
    case 'not': {
      const label = program.fresh('x');
      const inner = write(shape.pattern, { value, fail: `break ${label};`, captures: undefined });
      return `${label}: {\n${inner}${fail}}\n`;
    }
    case 'some':
      return writeSome(shape.pattern, site, writer);
    case 'bind':
      return (
        write(shape.pattern, site) +
        (captures ? `${captures.get(shape.name) as string} = ${value};\n` : '')
      );
    case 'check': {
      if (shape.linked) return undefined;
      const call = `${program.constant(shape.accepts)}(${value})`;
      return (
        write(shape.base, site) +
        need(shape.pure ? call : `${program.constant(refusePromise)}(${call})`)
      );
    }
    default:
      return undefined;
  }
}
