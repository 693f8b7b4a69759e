import type { Path } from '../../plan/find-tags.js';
import { formatPath } from '../../validate/issue.js';

export const inexpressible = (what: string, path: Path): TypeError =>
  new TypeError(
    `JSON Schema cannot express ${what}, at ${path.length ? formatPath(path) : 'the root'}`,
  );
