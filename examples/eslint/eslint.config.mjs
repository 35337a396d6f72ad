import js from '@eslint/js'
import vue from 'eslint-plugin-vue'

export default [
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: {
      parserOptions: { ecmaFeatures: { jsx: true } },
      // Code in a method that holds JSX may call the injected `h`.
      globals: { h: 'readonly' },
    },
    plugins: { vue },
    rules: {
      'vue/jsx-uses-vars': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^h$', varsIgnorePattern: '^(h|v[A-Z].*)$' }],
    },
  },
]
