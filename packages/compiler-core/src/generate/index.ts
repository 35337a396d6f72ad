// From plans to edits.
import type * as t from '@babel/types'
import type { Change, JsxPlan } from '../plan/tree.js'
import { constant, identifier, pure, statement } from '../syntax/build.js'
import type { Action } from './edit.js'
import { Generator, type TargetGenerator } from './generator.js'
import type { Output } from './output.js'

function toAction(change: Change, { generate, out }: Generator): Action {
  switch (change.kind) {
    case 'replace':
      return { kind: 'replace', node: change.node, replacement: generate(change.value) }
    case 'wrap': {
      const wrapper = generate(change.value)
      return {
        kind: 'wrap',
        node: change.node,
        wrapper: change.isRemovable ? pure(wrapper as t.CallExpression) : wrapper,
      }
    }
    case 'declare': {
      const { node, name, value } = change
      return { kind: 'declare', node, statement: name ? constant(name, generate(value)) : statement(generate(value)) }
    }
    case 'prepend':
      return { kind: 'prepend', node: change.node, statement: statement(generate(change.value)) }
    case 'append':
      return { kind: 'append', node: change.node, statement: statement(generate(change.value)) }
    case 'add-parameter':
      return { kind: 'add-parameter', node: change.node, parameter: identifier(change.name) }
    case 'import':
      out.useAsIs(change.module, change.name)
      return { kind: 'provide', node: change.node }
    case 'name-export':
    case 'reimport':
    case 'drop':
    case 'mark-pure':
      return change
  }
}

export function generateChanges(changes: readonly Change[], target: TargetGenerator, out: Output): void {
  for (const change of changes) out.edit(toAction(change, new Generator(out, target)))
}

/** Gives each piece of JSX an edit, outer before inner. */
export function generateJsx(plans: Iterable<JsxPlan>, target: TargetGenerator, out: Output): void {
  for (const { markup, value } of plans) {
    const generator = new Generator(out, target)
    out.edit({ kind: 'replace', node: markup.jsx, replacement: generator.generate(value), absorbs: markup.joined })
    generateJsx(generator.nested, target, out)
  }
}
