// Helpers for Vue 2 that never import Vue, so that a library which uses them need not either.
export { default as mergeProps } from '@hewn/babel-helper-vue-jsx-merge-props'
export { bindProps, sortProps } from './vue2/props.js'
export { castModel } from './shared/cast.js'
export { checkboxControl, dynamicControl, radioControl, selectControl, textControl } from './vue2/controls.js'
export { checkboxModel, dynamicModel, radioModel, selectModel, textModel } from './vue2/model.js'
export { invoke } from './shared/invoke.js'

export { optimizer } from './vue2/optimizer.js'
export { scopedSlots } from './vue2/slots.js'
export { toText } from './vue2/text.js'
export { serverModule } from './vue2/server-module.js'
