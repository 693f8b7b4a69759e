import type { Path } from '../../plan/find-tags.js';
import { formatPath } from '../../validate/issue.js';

export class Inexpressible extends TypeError {}

export const inexpressible = (what: string, path: Path): TypeError =>
  new Inexpressible(
    `JSON Schema cannot express ${what}, at ${path.length ? formatPath(path) : 'the root'}`,
  );
