import js from '@eslint/js'
import hewn from '@hewn/eslint-plugin'
import { defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript'
import vue from 'eslint-plugin-vue'

export default defineConfigWithVueTs(
  { ignores: ['dist/'] },
  js.configs.recommended,
  vue.configs['flat/essential'],
  vueTsConfigs.recommended,
  hewn.configs.recommended,
  // A page has the name of its route.
  { files: ['src/pages/**'], rules: { 'vue/multi-word-component-names': 'off' } },
)
