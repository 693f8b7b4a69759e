import { readPath, tagsOf } from './find-tags.js';
import { FEW, growTree, type Tagged, type Tree } from './tag-tree.js';

/** From this many alternatives, looking one up by its tag beats trying each. */
export const WIDE = 5;

type Select<Test> = (value: unknown) => readonly Test[];

function selectIn<Test>(tree: Tree<Tagged & { test: Test }>): Select<Test> {
  if (!tree.path) {
    const tests = tree.items.map(({ test }) => test);
    return () => tests;
  }
  const { path } = tree;
  const branches = new Map([...tree.branches].map(([tag, next]) => [tag, selectIn(next)]));
  const otherwise = selectIn(tree.otherwise);
  return (value) => (branches.get(readPath(value, path)) ?? otherwise)(value);
}

/** Gives the tests of those `patterns` that a value could match. It indexes them on first use. */
export function selector<Test>(
  patterns: readonly unknown[],
  read: (pattern: unknown) => Test,
): Select<Test> {
  let select: Select<Test> | undefined;
  return (value) => {
    select ??= selectIn(
      growTree(
        patterns.map((pattern) => ({ tags: tagsOf(pattern), test: read(pattern) })),
        FEW,
      ),
    );
    return select(value);
  };
}
