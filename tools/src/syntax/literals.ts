import type { Node } from 'oxc-parser';
import type { Names } from './names.js';
import { unwrap } from './parse.js';

/** Code for a primitive, which no name in the user's module can change. */
export function literalCode(value: unknown): string {
  if (value === undefined) return 'void 0';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'number') return JSON.stringify(value);
  if (Number.isNaN(value)) return '(0 / 0)';
  return Number.isFinite(value) ? String(value) : `(${Math.sign(value)} / 0)`;
}

const GLOBALS = new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

/** The primitive that an expression spells. It comes in a box, because `undefined` is one. */
export function literalValue(expression: Node, names: Names): [value: unknown] | undefined {
  const node = unwrap(expression);
  if (node.type === 'Literal') {
    if ('bigint' in node) return [BigInt(node.bigint)];
    return 'regex' in node ? undefined : [node.value];
  }
  if (node.type === 'TemplateLiteral')
    return node.expressions.length ? undefined : [node.quasis[0]?.value.cooked];
  if (node.type === 'UnaryExpression') {
    const operand = literalValue(node.argument, names);
    if (operand && node.operator === 'void') return [undefined];
    const [number] = operand ?? [];
    return node.operator === '-' && (typeof number === 'number' || typeof number === 'bigint')
      ? [-number]
      : undefined;
  }
  const name = names.globalAt(node) ?? '';
  return GLOBALS.has(name) ? [GLOBALS.get(name)] : undefined;
}
