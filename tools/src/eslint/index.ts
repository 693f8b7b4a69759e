import { checkedMatch } from './checked-match.js';
import { missingCases } from './missing-cases.js';
import { noMisleadingPattern } from './no-misleading-pattern.js';
import { preferMatch } from './prefer-match/rule.js';

// These are loose, so that they fit the types of any version of ESLint or typescript-eslint, and need neither.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Rules = Record<string, any>;

interface Plugin {
  readonly meta: { readonly name: string };
  readonly rules: Rules;
  readonly configs: {
    readonly recommended: {
      name: string;
      plugins: Record<string, { rules: Rules }>;
      rules: Record<string, 'error'>;
    };
  };
}

const recommended: Plugin['configs']['recommended'] = {
  name: 'casewise/recommended',
  plugins: {},
  rules: {
    'casewise/missing-cases': 'error',
    'casewise/checked-match': 'error',
    'casewise/no-misleading-pattern': 'error',
  },
};

/**
 * The plug-in for ESLint's flat configuration.
 *
 * @example
 * const config = [casewise.configs.recommended, { rules: { 'casewise/prefer-match': 'warn' } }];
 */
const casewise: Plugin = {
  meta: { name: 'casewise-tools' },
  rules: {
    'missing-cases': missingCases,
    'checked-match': checkedMatch,
    'no-misleading-pattern': noMisleadingPattern,
    'prefer-match': preferMatch,
  },
  configs: { recommended },
};
recommended.plugins.casewise = casewise;

// The second name is what `require` gives.
export { casewise as default, casewise as 'module.exports' };
