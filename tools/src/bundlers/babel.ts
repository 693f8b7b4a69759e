import type * as Babel from '@babel/core';
import { TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import { hostOf } from '../plugin/host.js';
import { transformFor } from '../plugin/transform.js';
import { graft, type Parsed } from './graft.js';
import type { Options } from './options.js';
import { reportOn } from './report.js';

const ALONE = { configFile: false, babelrc: false, browserslistConfigFile: false };

function parsed(code: string, { opts }: Babel.BabelFile, babel: typeof Babel): Parsed {
  return {
    code,
    ast: babel.parseSync(code, { ...ALONE, parserOpts: opts.parserOpts }) as Babel.types.File,
  };
}

/** A text of a file's tree. Its own is out of date if an earlier pass has changed the tree, or is missing. */
function currentText(file: Babel.BabelFile, babel: typeof Babel): Parsed {
  try {
    const own = parsed(file.code, file, babel);
    if (babel.types.isNodesEquivalent(own.ast.program, file.ast.program)) return own;
  } catch {
    // It may be in a language that the earlier pass compiled.
  }
  const { code } = babel.transformFromAstSync(file.ast, undefined, {
    ...ALONE,
    retainLines: true,
  }) as { code: string };
  return parsed(code, file, babel);
}

/**
 * The plug-in for Babel, and so for Jest and Metro. It runs before all other plug-ins and presets.
 *
 * @example
 * const config = { plugins: ['casewise-tools/babel'] };
 */
function casewise(api: object, options: Omit<Options, 'include' | 'exclude'> = {}): object {
  const babel = api as typeof Babel;
  const host = hostOf(options);
  const plugin: Babel.PluginObj = {
    name: 'casewise',
    visitor: {},
    pre(file) {
      const { program } = file.ast;
      if (
        !program.body.some(
          (each) => each.type === 'ImportDeclaration' && host.sources.includes(each.source.value),
        )
      )
        return;
      const id = file.opts.filename ?? 'module.tsx';
      const given = currentText(file, babel);
      const { code, map, skipped } = transformFor(host, given.code, id);
      for (const line of reportOn(id, skipped, options)) console.warn(line);
      if (!map) return;
      program.body = graft(
        file.ast,
        given,
        parsed(code, file, babel),
        new TraceMap(map as SourceMapInput),
        babel.types,
      );
      file.scope.crawl();
    },
  };
  return plugin;
}

// The second name is what `require` gives.
export { casewise as default, casewise as 'module.exports' };
