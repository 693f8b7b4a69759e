import type * as Babel from '@babel/core';
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import { transform } from '../plugin/transform.js';
import type { Options } from './options.js';
import { reportOn } from './report.js';

/** Gives each node its place in the user's source, or none if it is generated. */
function relocate(root: Babel.types.Node, map: TraceMap, { types }: typeof Babel): void {
  types.traverseFast(root, (node) => {
    const start = node.loc && originalPositionFor(map, node.loc.start);
    const end = node.loc && originalPositionFor(map, node.loc.end);
    if (!node.loc || !start || start.line === null) {
      node.loc = null;
      return;
    }
    const { line, column } = end && end.line !== null && end.line >= start.line ? end : start;
    node.loc = {
      ...node.loc,
      start: { ...node.loc.start, line: start.line, column: start.column },
      end: { ...node.loc.end, line, column },
    };
  });
}

/**
 * The plug-in for Babel, and so for Jest and Metro. It runs before all other plug-ins and presets.
 *
 * @example
 * const config = { plugins: ['casewise-tools/babel'] };
 */
function casewise(api: object, options: Pick<Options, 'from' | 'report'> = {}): object {
  const babel = api as typeof Babel;
  const plugin: Babel.PluginObj = {
    name: 'casewise',
    visitor: {},
    pre(file) {
      const id = file.opts.filename ?? 'module.tsx';
      const { code, map, skipped } = transform(file.code, id, options);
      for (const line of reportOn(id, skipped, options)) console.warn(line);
      if (!map) return;
      const { program } = babel.parseSync(code, {
        configFile: false,
        babelrc: false,
        browserslistConfigFile: false,
        parserOpts: file.opts.parserOpts,
      }) as Babel.types.File;
      relocate(program, new TraceMap(map as SourceMapInput), babel);
      file.ast.program.body = program.body;
      file.scope.crawl();
    },
  };
  return plugin;
}

// The second name is what `require` gives.
export { casewise as default, casewise as 'module.exports' };
