import type * as t from '@babel/types'
import type { Element, Model } from '../../../ir/index.js'
import { literalType, nativeName } from '../../../ir/queries.js'
import type { Values } from '../values.js'
import type { SharedContext } from './messages.js'

const CONTROLS = ['input', 'textarea', 'select']
const CHECKED_TYPES = ['checkbox', 'radio']

export const modelsOf = ({ attributes }: Element): Model[] => attributes.filter((one) => one.kind === 'model')

/** Whether the `type` is not shown to be that of a text field. */
export const mayBeChecked = (type: t.Node, values: Values): boolean =>
  values.of(type).some(({ node, isInitial, isFalsy }) => {
    if (isFalsy) return false
    return node.type !== 'StringLiteral' || isInitial || CHECKED_TYPES.includes(node.value)
  })

function refusal({ target, written }: Model, element: Element, context: SharedContext): string | undefined {
  const name = nativeName(element)
  // The preset refused other elements too, and the plugin did so for `v-models`.
  const tookAnyElement = context.settings.vue === 3 && written.known === 'model'
  if (name && !CONTROLS.includes(name)) return tookAnyElement ? `<${name}>` : undefined
  if (name === 'input' && literalType(element) === 'file') return 'a file input'
  const kind = target.type === 'Identifier' ? context.around.scope.lookup(target.name)?.kind : undefined
  return kind === 'const' || kind === 'import' ? 'a constant' : undefined
}

export function compareModels(element: Element, context: SharedContext): void {
  for (const model of modelsOf(element)) {
    const refused = refusal(model, element, context)
    if (refused) context.report(model.source, 'model-refused', refused)
    const isText = model.control === 'text' || model.control === 'dynamic'
    if (isText && model.modifiers.includes('direct')) context.report(model.source, 'model-direct')
  }
}
