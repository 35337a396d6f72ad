import type * as t from '@babel/types'
import type { Element, Model } from '@hewn/compiler-core/ir/index'
import { isControl } from '@hewn/compiler-core/ir/queries'
import type { Values } from '../values.js'
import type { SharedContext } from './messages.js'

const CHECKED_TYPES = ['checkbox', 'radio']

export const modelsOf = ({ attributes }: Element): Model[] => attributes.filter((one) => one.kind === 'model')

/** Whether `type` may be `checkbox` or `radio`. */
export const mayBeChecked = (type: t.Node, values: Values): boolean =>
  values.of(type).some(({ node, isInitial, isFalsy }) => {
    if (isFalsy) return false
    return node.type !== 'StringLiteral' || isInitial || CHECKED_TYPES.includes(node.value)
  })

export function compareModels(element: Element, context: SharedContext): void {
  for (const model of modelsOf(element)) {
    const isText = isControl(element) && (model.control === 'text' || model.control === 'dynamic')
    if (isText && model.modifiers.includes('direct')) context.report(model.source, 'model-direct')
  }
}
