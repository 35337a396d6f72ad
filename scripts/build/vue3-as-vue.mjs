const MODULE_NAME = /(\b(?:from|import|module) |\b(?:import|require)\()(["'])vue36?(\/[\w-]+)?\2/g

/** The source says `vue3` or `vue36` to get that version's types. Rolldown's `paths` would miss `declare module`. */
export const vue3AsVue = {
  name: 'vue3-as-vue',
  renderChunk: (code) => code.replace(MODULE_NAME, '$1"vue$3"'),
}
