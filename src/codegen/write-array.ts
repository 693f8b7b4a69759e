import { describe, isWildcard } from '../engine/describe.js';
import { nodeOf, type Node } from '../engine/node.js';
import type { Layout } from '../plan/array-layout.js';
import { declare, type Site, type Writer } from './site.js';

/** A run of items up to `end`. Each name collects an array, from a variable of its own for each item. */
function writeSpread(spread: Node, at: string, end: string, site: Site, writer: Writer): string {
  if (isWildcard(describe(spread.guard))) return `if (${at} < ${end}) ${at} = ${end};\n`;
  const { program, write } = writer;
  const value = program.fresh('v');
  const [own, declarations] = declare(site.captures ? (spread.names ?? []) : [], program);
  let start = '';
  let keep = '';
  for (const [name, item] of own) {
    const list = site.captures?.get(name) as string;
    start += `${list} = [];`;
    keep += `${list}.push(${item});`;
  }
  return `${start}
for (; ${at} < ${end}; ${at}++) {
var ${value} = ${site.value}[${at}];${declarations}
${write(spread.guard, { value, fail: site.fail, captures: own.size ? own : undefined })}
${keep}}\n`;
}

/** An array pattern whose layout is not ambiguous. Items are visited in the engine's order. */
export function writeArray(
  { head, spread, tail, max }: Layout,
  site: Site,
  writer: Writer,
): string {
  const { program, write } = writer;
  const { value: array, fail, captures } = site;
  const [length, at] = [program.fresh('l'), program.fresh('i')];
  const writeItem = (pattern: unknown): string => {
    const value = program.fresh('v');
    const read = nodeOf(pattern)?.optional
      ? `var ${value} = ${at} < ${length} ? ${array}[${at}++] : void 0;`
      : `if (${at} >= ${length}) ${fail}\nvar ${value} = ${array}[${at}++];`;
    return `${read}\n${write(pattern, { value, fail, captures })}`;
  };
  let code = `if (!${program.constant(Array.isArray)}(${array})) ${fail}
var ${length} = ${array}.length, ${at} = 0;\n`;
  if (!spread) code += `if (${length} > ${max}) ${fail}\n`;
  for (const pattern of head) code += writeItem(pattern);
  const end = tail.length ? `${length} - ${tail.length}` : length;
  if (spread) code += writeSpread(spread, at, end, site, writer);
  for (const pattern of tail) code += writeItem(pattern);
  return code;
}

/** An array with an item that matches. What a failed item captured is overwritten by the next. */
export function writeSome(pattern: unknown, site: Site, { program, write }: Writer): string {
  const { value: array, fail, captures } = site;
  const [found, loop, value] = [program.fresh('f'), program.fresh('e'), program.fresh('v')];
  const at = program.fresh('i');
  return `if (!${program.constant(Array.isArray)}(${array})) ${fail}
${found}: {
${loop}: for (var ${at} = 0; ${at} < ${array}.length; ${at}++) {
var ${value} = ${array}[${at}];
${write(pattern, { value, fail: `continue ${loop};`, captures })}break ${found};}
${fail}}\n`;
}
