// Tells ESLint's other rules what compiled JSX does with variables. It reports nothing.
import type { Edit } from '@hewn/compiler-core/generate/edit'
import type { Element } from '@hewn/compiler-core/ir/index'
import { forEachNode, writtenAs } from '@hewn/compiler-core/ir/visit'
import { pragmaOf } from '@hewn/compiler-core/options'
import { declaredBy } from '@hewn/compiler-core/syntax/declarations'
import { camelize } from '@hewn/language'
import type { Rule, SourceCode } from 'eslint'
import { compiled, type CompiledScript } from '../compiled.js'
import { addDefinition, addRead, addWrite } from '../references.js'

/** ESLint looks each name up, since its variable may be in the other script of a `.vue` file. */
function noteElement({ tag, attributes, source }: Element, { settings }: CompiledScript, sourceCode: SourceCode): void {
  if (tag.kind === 'value') addRead(tag.head, source.openingElement.name, sourceCode)
  if (tag.kind === 'named') addRead(tag.name, source.openingElement.name, sourceCode)
  for (const one of attributes) {
    // Vue 2 finds a directive only by its registered name.
    if (one.kind === 'directive' && one.name !== 'show' && settings.target === 'vue3')
      addRead(camelize(`v-${one.name}`), one.source, sourceCode)
    // The compiler reports a constant itself.
    if (one.kind === 'model' && one.target.type === 'Identifier' && !one.isReadOnly) addWrite(one.target, sourceCode)
  }
}

function declaresH(edit: Edit): boolean {
  if (edit.kind === 'add-parameter') return edit.parameter.name === 'h'
  return edit.kind === 'declare' && declaredBy(edit.statement).some(({ identifier }) => identifier.name === 'h')
}

function noteScript(script: CompiledScript, sourceCode: SourceCode): void {
  const { settings, comments, markups, edits } = script
  const factory = settings.target === 'vue2' ? 'h' : pragmaOf(comments, settings)?.split('.')[0]
  for (const { jsx, root } of markups.values()) {
    if (factory) addRead(factory, jsx, sourceCode)
    forEachNode(root, (node) => {
      const element = writtenAs(node)
      if (element) noteElement(element, script, sourceCode)
    })
  }
  for (const { node } of edits.filter(declaresH)) addDefinition('h', node, sourceCode)
}

export const usesVars: Rule.RuleModule = {
  meta: { type: 'problem', docs: { description: 'Tell other rules which variables JSX uses and assigns' }, schema: [] },
  create(context) {
    // This comes before any rule's listener, whatever the order of the rules.
    for (const script of compiled(context).scripts) noteScript(script, context.sourceCode)
    return {}
  },
}
