// Puts compiled code into Babel's tree. What was not compiled keeps its own nodes, with their places and what other plug-ins did.
import type * as Babel from '@babel/core';
import { originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import { getOrCreate } from '../../../src/engine/get-or-create.js';

type Node = Babel.types.Node;
type Types = typeof Babel.types;
type Children = Record<string, Node | (Node | null)[] | null | undefined>;

/** A text, and the tree that it parses to. */
export interface Parsed {
  readonly code: string;
  readonly ast: Babel.types.File;
}

/** A node of the host's tree, and the text that the transform was given for it. */
interface Twin {
  readonly node: Node;
  readonly text: string;
}

const textOf = ({ start, end }: Node, code: string): string =>
  code.slice(start as number, end as number);

/** The nodes of the host's tree, from the outermost in, by where each starts in the text. */
function twinsByPlace(root: Node, given: Parsed, types: Types): Map<string, Twin[]> {
  const twins = new Map<string, Twin[]>();
  const visit = (node: Node | null | undefined, parsed: Node | null | undefined): void => {
    if (!node || node.type !== parsed?.type || !parsed.loc) return;
    const { line, column } = parsed.loc.start;
    getOrCreate(twins, `${line}:${column}`, () => []).push({
      node,
      text: textOf(parsed, given.code),
    });
    for (const key of types.VISITOR_KEYS[node.type] ?? []) {
      const [own = [], others = []] = [node, parsed].map((each) =>
        [(each as unknown as Children)[key]].flat(),
      );
      if (own.length === others.length) own.forEach((child, at) => visit(child, others[at]));
    }
  };
  visit(root, given.ast.program);
  return twins;
}

/** The statements of `compiled`, which `map` leads back to `given`, a text of the tree `host`. */
export function graft(
  host: Babel.types.File,
  given: Parsed,
  compiled: Parsed,
  map: TraceMap,
  types: Types,
): Babel.types.Statement[] {
  const twins = twinsByPlace(host.program, given, types);
  // Babel prints a comment once, however many nodes have it, if it is the same object.
  const unclaimed = [...(host.comments ?? [])];
  const comments = new Map(
    compiled.ast.comments?.map((comment) => {
      const at = unclaimed.findIndex(({ value }) => value === comment.value);
      return [comment, at < 0 ? comment : (unclaimed.splice(at, 1)[0] as Babel.types.Comment)];
    }),
  );

  function visit(node: Node): Node {
    const { line, column } = originalPositionFor(
      map,
      (node.loc as Babel.types.SourceLocation).start,
    );
    const here = twins.get(`${String(line)}:${String(column)}`) ?? [];
    const take = (fits: (twin: Twin) => boolean): Node | undefined => {
      const at = here.findIndex(fits);
      return at < 0 ? undefined : here.splice(at, 1)[0]?.node;
    };
    const same = take(
      (twin) => twin.node.type === node.type && twin.text === textOf(node, compiled.code),
    );
    if (same) return same;
    const was =
      take((twin) => twin.node.type === node.type) ??
      take((twin) => types.isExpression(node) && twin.node.type === 'CallExpression');
    const children = node as unknown as Children;
    for (const key of types.VISITOR_KEYS[node.type] ?? []) {
      const child = children[key];
      if (child)
        children[key] = Array.isArray(child)
          ? child.map((each) => each && visit(each))
          : visit(child);
    }
    for (const key of ['leadingComments', 'innerComments', 'trailingComments'] as const)
      node[key] = node[key]?.map((comment) => comments.get(comment) ?? comment) ?? null;
    return Object.assign(node, {
      start: was?.start,
      end: was?.end,
      range: was?.range,
      loc: was?.loc ?? null,
    });
  }
  return compiled.ast.program.body.map(visit) as Babel.types.Statement[];
}
