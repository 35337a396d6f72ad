import type { Linter, Rule } from 'eslint'
import manifest from '../package.json'
import { errors, warnings } from './rules/diagnostics.js'
import { noLeakedZero } from './rules/no-leaked-zero.js'
import { requireKey } from './rules/require-key.js'
import { usesVars } from './rules/uses-vars.js'

export interface Plugin {
  readonly meta: { readonly name: string; readonly version: string }
  readonly rules: Record<string, Rule.RuleModule>
  readonly configs: { readonly recommended: Linter.Config }
}

const recommended: Linter.Config = {
  name: 'hewn/recommended',
  // `**/*` adds no file to those that ESLint reads, so `.tsx` and `.vue` count only once they have their parser.
  files: ['**/*.jsx', '**/*'],
  ignores: ['**/*', '!**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue}'],
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  rules: {
    'hewn/errors': 'error',
    'hewn/warnings': 'warn',
    'hewn/uses-vars': 'error',
    'hewn/require-key': 'warn',
    'hewn/no-leaked-zero': 'warn',
  },
}

const plugin: Plugin = {
  // ESLint's cache depends on the version.
  meta: { name: manifest.name, version: manifest.version },
  rules: { errors, warnings, 'uses-vars': usesVars, 'require-key': requireKey, 'no-leaked-zero': noLeakedZero },
  configs: { recommended },
}

recommended.plugins = { hewn: plugin }

export default plugin
