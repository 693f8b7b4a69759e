import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { UserConfig } from 'vite';
import { PACKAGES } from './files.js';

const RUNTIME = 'casewise/runtime';

/** Whether Vite's development server will bundle `casewise` ahead. It serves a linked package as source. */
function isBundledAhead({ root = '.', optimizeDeps = {} }: UserConfig): boolean {
  const { include, exclude, noDiscovery } = optimizeDeps;
  if (exclude?.includes('casewise')) return false;
  try {
    const path = createRequire(resolve(root, 'package.json')).resolve(RUNTIME);
    return !!include?.includes('casewise') || (!noDiscovery && PACKAGES.test(path));
  } catch {
    return false;
  }
}

/**
 * Vite's scan of the source cannot see the import that we add, and finding it later would reload the page.
 * Bundled without `casewise`, though, it would be a second copy, with its own `MatchError`.
 */
export const viteSettings = (config: UserConfig): UserConfig =>
  isBundledAhead(config) ? { optimizeDeps: { include: [RUNTIME] } } : {};
