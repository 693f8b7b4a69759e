import { createUnplugin, type TransformResult } from 'unplugin';
import { describeSkipped, sourcesOf, transform } from '../plugin/transform.js';
import type { Options } from './options.js';

/** A module that is imported for its text or its address, and not to be run. */
const AS_TEXT = /[?&](?:raw|url|inline)(?:$|[&=])/;

export const plugin = createUnplugin<Options | undefined, false>(
  ({
    include = /\.[cm]?[jt]sx?(?:$|\?)/,
    exclude = /[\\/]node_modules[\\/]/,
    from,
    report,
  } = {}) => ({
    name: 'casewise',
    transform: {
      filter: { id: { include, exclude }, code: sourcesOf(from) },
      handler(source, id): TransformResult {
        if (AS_TEXT.test(id)) return null;
        const { code, map, skipped } = transform(source, id, { from });
        if (report) for (const call of skipped) this.warn(describeSkipped(id, call));
        return map && { code, map };
      },
    },
  }),
);
