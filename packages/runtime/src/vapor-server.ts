export { component, content, definition, element, fragment } from './vapor/server.js'
export { joinText } from './vapor/text.js'
export { contentSlot, slotsIn } from './vapor/to-slots.js'
