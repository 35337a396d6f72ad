import type * as t from '@babel/types'
import { morph } from './edit.js'
import { boolean, object, property, string } from './nodes.js'
import type { FileContext } from './target.js'

/** Turns each functional arrow into `{ functional: true, render }`, by way of `wrap`. */
export function convertFunctional(
  { unit, functional, isDevelopment }: FileContext,
  wrap: (options: t.Expression) => t.Expression,
): void {
  for (const [node, { name, path }] of functional) {
    unit.lastEdits.push(() => {
      const render = { ...node, leadingComments: undefined, trailingComments: undefined, extra: undefined }
      const named = isDevelopment && name ? [property('name', string(name))] : []
      morph(node, wrap(object([...named, property('functional', boolean(true)), property('render', render)])))
      path.type = (node as t.Node).type as never
    })
  }
}
