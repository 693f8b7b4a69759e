// TypeScript numbers all the nodes that it has ever checked, and each checker has tables as long as the
// highest number. So that the last project of a workspace costs no more than the first, it is loaded anew.
import { createRequire } from 'node:module';
import type * as TypeScript from 'typescript';
import { getOrCreate } from '../../../../src/engine/get-or-create.js';

export type Api = typeof TypeScript;

/** Each million costs about 10 MB. A new instance costs a second or two, until it has warmed up. */
const MOST_NODES = 1e6;

const instances = new Map<string, Api>();
let nodesRead = 0;

/** The present instance of the TypeScript at a path. */
export const instanceAt = (path: string): Api =>
  getOrCreate(instances, path, () => createRequire(path)(path) as Api);

/** Counts the nodes of a project that was closed, and drops the instances once they have read many. */
export function wearInstances(nodes: number): void {
  nodesRead += nodes;
  if (nodesRead < MOST_NODES) return;
  for (const path of instances.keys()) delete createRequire(path).cache[path];
  instances.clear();
  nodesRead = 0;
}
