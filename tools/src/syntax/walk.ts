import { visitorKeys, type Node } from 'oxc-parser';

type Held = Node | readonly (Node | null)[] | null | undefined;

const heldBy = (node: Node, key: string): Held => (node as unknown as Record<string, Held>)[key];

const isList = (held: Held): held is readonly (Node | null)[] => Array.isArray(held);

/** Calls `visit` on each node directly inside another, in source order. */
export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const held = heldBy(node, key);
    if (isList(held)) {
      for (const child of held) if (child) visit(child, key);
    } else if (held) {
      visit(held, key);
    }
  }
}

/** Whether a walk is to look inside a node. */
export type Focus = (node: Node) => boolean;

/**
 * Calls `visit` on every node of a tree, before the nodes inside it. It gets the nodes around that one,
 * outermost first, and may return the nodes to visit in place of its children. This is a loop, as a long
 * chain of operators or calls is a tree too deep for the call stack.
 */
export function walk(
  root: Node,
  visit: (node: Node, ancestors: readonly Node[]) => readonly Node[] | undefined | void,
  focus: Focus = (): boolean => true,
): void {
  const ancestors: Node[] = [];
  // The next node is last. A `null` marks the end of an ancestor.
  const pending: (Node | null)[] = [root];
  const children: Node[] = [];
  const add = (child: Node): void => void children.push(child);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (!node) {
      ancestors.pop();
      continue;
    }
    const chosen = visit(node, ancestors);
    if (chosen) chosen.forEach(add);
    else if (focus(node)) forEachChild(node, add);
    if (!children.length) continue;
    ancestors.push(node);
    pending.push(null);
    while (children.length) pending.push(children.pop() as Node);
  }
}
