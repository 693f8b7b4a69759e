// A name in a pattern is read without types: by its declaration if that is in the file, else by its spelling.
import type { Node, VariableDeclarator } from 'oxc-parser';
import { literalValue } from '../syntax/literals.js';
import { functionLiteral, staticKey, unwrap } from '../syntax/parse.js';
import { contains, mentionsPackage, type FileContext } from './file-context.js';

/** What an expression that is used as a pattern or a guard holds. */
export type Referent =
  | { readonly is: 'primitive' | 'function' | 'value' | 'unknown'; readonly declaration?: Node }
  | { readonly is: 'pattern'; readonly declaration: VariableDeclarator; readonly init: Node };

const PRIMITIVE_TYPE = /^TS(?:String|Number|Boolean|BigInt|Symbol|Null)Keyword$|^TSLiteralType$/;
const ENUM_LIKE = /^[A-Z]/;
const PATTERN_LIKE = /pattern|schema|shape/i;
const GUARD_LIKE = /^(?:is|has|can|should)[A-Z]/;

function isPrimitiveType(type: Node | undefined): boolean {
  return type?.type === 'TSUnionType'
    ? type.types.every(isPrimitiveType)
    : PRIMITIVE_TYPE.test(type?.type ?? '');
}

/** Whether an expression builds a pattern: `P.…`, or an object or array literal. */
export function isPatternSyntax(expression: Node, { names }: Pick<FileContext, 'names'>): boolean {
  let node = unwrap(expression);
  if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') return true;
  while (node.type === 'CallExpression' || node.type === 'MemberExpression') {
    if (/^(?:P|Pattern)\./.test(names.exportAt(node) ?? '')) return true;
    node = node.type === 'CallExpression' ? node.callee : node.object;
  }
  return false;
}

function imported(name: string, original: string, context: FileContext): Referent {
  if (context.exportedPatterns.has(original) || PATTERN_LIKE.test(name)) return { is: 'unknown' };
  if (GUARD_LIKE.test(name)) return { is: 'function' };
  return { is: ENUM_LIKE.test(name) ? 'primitive' : 'unknown' };
}

function declared(name: string, declaration: Node, context: FileContext): Referent {
  switch (declaration.type) {
    case 'ImportSpecifier':
      return imported(name, staticKey(declaration.imported, false) as string, context);
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return imported(name, name, context);
    case 'TSEnumDeclaration':
      return { is: 'primitive' };
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
      return { is: 'function', declaration };
    default:
  }
  const [target, init] =
    declaration.type === 'VariableDeclarator'
      ? [declaration.id, declaration.init]
      : [declaration, null];
  if (init && target.type === 'Identifier') {
    const literal = functionLiteral(init);
    if (literal) return { is: 'function', declaration: literal };
    if (isPatternSyntax(init, context))
      return { is: 'pattern', declaration: declaration as VariableDeclarator, init };
    if (literalValue(init, context.names)?.[0] !== undefined) return { is: 'primitive' };
    const call = unwrap(init);
    if (call.type === 'CallExpression' && context.names.exportAt(call.callee) === 'isMatching') {
      return { is: call.arguments.length === 1 ? 'function' : 'primitive' };
    }
  }
  if (
    mentionsPackage(target, context.names) ||
    PATTERN_LIKE.test(name) ||
    (init && isBuiltFromPatterns(init, context))
  )
    return { is: 'unknown' };
  const annotation =
    'typeAnnotation' in target && !('optional' in target && target.optional)
      ? (target.typeAnnotation as { typeAnnotation: Node } | null)
      : null;
  if (target.type === 'Identifier' && isPrimitiveType(annotation?.typeAnnotation))
    return { is: 'primitive' };
  return {
    is:
      GUARD_LIKE.test(name) && annotation?.typeAnnotation.type === 'TSFunctionType'
        ? 'function'
        : 'value',
  };
}

/** Whether `P` is in an expression other than the result of a match. */
const isBuiltFromPatterns = (init: Node, { names }: FileContext): boolean =>
  mentionsPackage(init, names) && !contains(init, (node) => names.exportAt(node) === 'match');

/** What a name, or a member of one, refers to. */
export function referentOf(expression: Node, context: FileContext): Referent {
  const node = unwrap(expression);
  if (node.type === 'ThisExpression') return { is: 'value' };
  if (node.type === 'ChainExpression') return referentOf(node.expression, context);
  if (node.type === 'Identifier') {
    const declaration = context.names.declarationOf(node.name, node);
    return declaration
      ? declared(node.name, declaration, context)
      : imported(node.name, node.name, context);
  }
  if (node.type !== 'MemberExpression') return { is: 'unknown' };
  const key = staticKey(node.property, node.computed) ?? '';
  if (context.exportedPatterns.has(key) || PATTERN_LIKE.test(key)) return { is: 'unknown' };
  const owner = referentOf(node.object, context);
  if (owner.is === 'pattern') {
    // An object of constants serves as an enum.
    return {
      is: mentionsPackage(owner.init, context.names)
        ? 'unknown'
        : ENUM_LIKE.test(key)
          ? 'primitive'
          : 'value',
    };
  }
  if (GUARD_LIKE.test(key) && owner.is === 'primitive') return { is: 'function' };
  return { is: owner.is === 'function' ? 'primitive' : owner.is };
}
