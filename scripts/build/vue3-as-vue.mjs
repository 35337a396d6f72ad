const MODULE_NAME = /(\b(?:from|import|module) |\b(?:import|require)\()(["'])vue3(\/[\w-]+)?\2/g

/** The source says `vue3` to get that version's types. Rolldown's `paths` would miss `declare module`. */
export const vue3AsVue = {
  name: 'vue3-as-vue',
  renderChunk: (code) => code.replace(MODULE_NAME, '$1"vue$3"'),
}
