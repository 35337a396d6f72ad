import type * as t from '@babel/types'
import { camelize, splitDirective } from '@hewn/language'
import type { SourceSettings } from '../options.js'
import { attributeName } from '../syntax/jsx.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { walk } from '../syntax/walk.js'
import { isAlwaysElement } from './tag.js'

function variableNamedBy(node: t.Node, { dialect }: SourceSettings): string | undefined {
  if (node.type === 'JSXOpeningElement' && node.name.type === 'JSXIdentifier')
    return isAlwaysElement(node.name.name, dialect) ? undefined : node.name.name
  const directive = node.type === 'JSXAttribute' && dialect !== 'vue2' ? splitDirective(attributeName(node)) : undefined
  return directive && camelize(`v-${directive.name}`)
}

/** The variables that JSX uses with no expression: as a tag, as a directive, or as `factory`, which makes vnodes. */
export function implicitVariables(tree: Tree, settings: SourceSettings, factory: string | undefined): Set<Binding> {
  const used = new Set<Binding>()
  function note(name: string | undefined, at: t.Node): void {
    const binding = name ? tree.scopeOf(at).lookup(name) : undefined
    if (binding) used.add(binding)
  }
  for (const root of tree.jsxRoots) {
    note(factory, root)
    walk(root, (node) => {
      note(variableNamedBy(node, settings), root)
      // The JSX in there is a root of its own, perhaps in another scope.
      return node.type !== 'JSXExpressionContainer' && node.type !== 'JSXSpreadAttribute'
    })
  }
  return used
}
