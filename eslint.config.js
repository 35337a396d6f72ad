const js = require('@eslint/js')
const globals = require('globals')
const typescript = require('typescript-eslint')
const importRules = require('./scripts/import-rules.cjs')

module.exports = typescript.config(
  // Fixtures are the compiler's input and output, and some are wrong on purpose.
  { ignores: ['**/dist/', '**/fixtures/', '**/__snapshots__/', 'coverage/'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  ...importRules,
  {
    // These ship as ES5, where a rest parameter becomes a loop in each function.
    files: ['packages/{language,runtime,vue-jsx,babel-helper-vue-jsx-merge-props}/src/**'],
    rules: { 'prefer-rest-params': 'off' },
  },
  {
    files: ['**/*.{js,cjs,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  // This parser counts a tag as a use of its variable.
  { files: ['**/*.jsx', 'examples/**/*.js'], languageOptions: { parser: typescript.parser } },
  // The first has a config of its own, which an end-to-end test runs. The second is TypeScript, kept as text.
  {
    files: ['examples/eslint/App.jsx', 'packages/playground/examples/typed.jsx'],
    rules: { 'no-undef': 'off', 'no-unused-vars': 'off' },
  },
  { files: ['test/**', 'e2e/**', '**/*.test.*'], languageOptions: { globals: globals.jest } },
  {
    // Cases use an `h` that the compiler supplies, and declare names that only compiled code reads, or none does.
    files: ['test/cases/**/*.{jsx,tsx}'],
    languageOptions: { globals: { h: 'readonly' } },
    rules: {
      'no-unused-vars': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/explicit-module-boundary-types': 'off',
    },
  },
)
