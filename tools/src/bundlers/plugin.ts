import { createUnplugin, type TransformResult } from 'unplugin';
import { describeSkipped, transform } from '../plugin/transform.js';
import type { Options } from './options.js';

export const plugin = createUnplugin<Options | undefined, false>(
  ({ include = /\.[cm]?[jt]sx?(?:$|\?)/, exclude = /[\\/]node_modules[\\/]/, report } = {}) => ({
    name: 'casewise',
    transform: {
      filter: { id: { include, exclude }, code: 'casewise' },
      handler(source, id): TransformResult {
        const { code, map, skipped } = transform(source, id);
        if (report) for (const call of skipped) this.warn(describeSkipped(id, call));
        return map && { code, map };
      },
    },
  }),
);
