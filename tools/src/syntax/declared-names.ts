import type { Node, TSEnumDeclaration, TSModuleDeclaration } from 'oxc-parser';
import { staticKey } from './parse.js';

/** The names that a parameter or the left side of a declaration binds. */
export function boundNames(target: Node | null): string[] {
  switch (target?.type) {
    case 'Identifier':
      return [target.name];
    case 'ArrayPattern':
      return target.elements.flatMap(boundNames);
    case 'ObjectPattern':
      return target.properties.flatMap((each) =>
        boundNames(each.type === 'RestElement' ? each : each.value),
      );
    case 'AssignmentPattern':
      return boundNames(target.left);
    case 'RestElement':
      return boundNames(target.argument);
    case 'TSParameterProperty':
      return boundNames(target.parameter);
    default:
      return [];
  }
}

/** An enum or a namespace may be written in several parts, which see each other's members. */
export type Part = TSEnumDeclaration | TSModuleDeclaration;

/** The members that one part adds, each with what declares it. */
export function membersOf(part: Part): [name: string, declaration: Node][] {
  if (part.type === 'TSEnumDeclaration')
    return part.body.members.map((member) => [staticKey(member.id, false) ?? '', member]);
  return (part.body?.body ?? []).flatMap((statement) => {
    const exported = statement.type === 'ExportNamedDeclaration' && statement.declaration;
    if (!exported) return [];
    const declarations =
      exported.type === 'VariableDeclaration' ? exported.declarations : [exported];
    return declarations.flatMap((each) =>
      boundNames(each.id).map((name): [string, Node] => [name, each]),
    );
  });
}

/** The name of an enum or a namespace, as its steps: `namespace A.B` has two. */
export function stepsOf(id: Node): string[] {
  return id.type === 'TSQualifiedName' ? [...stepsOf(id.left), id.right.name] : boundNames(id);
}
