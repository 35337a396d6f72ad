import js from '@eslint/js'
import hewn from '@hewn/eslint-plugin'
import { configureVueProject, defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript'
import vue from 'eslint-plugin-vue'

configureVueProject({ scriptLangs: ['ts', 'tsx'] })

export default defineConfigWithVueTs(
  js.configs.recommended,
  vue.configs['flat/essential'],
  vueTsConfigs.recommended,
  hewn.configs.recommended,
)
