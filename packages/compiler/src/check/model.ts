import type * as t from '@babel/types'
import { MODEL_MODIFIERS } from '@hewn/vue-jsx/names'
import type { Element, Model, Written } from '../ir/index.js'
import { nativeName } from '../ir/queries.js'
import { inputType } from '../lower/model.js'
import { nearest } from '../nearest.js'
import { unwrap } from '../syntax/nodes.js'
import { findSuspension } from '../syntax/walk.js'
import type { Context, Rule } from './rule.js'

const CONTROLS = ['input', 'textarea', 'select']
const READ_ONLY_NAMES = ['undefined', 'NaN', 'Infinity', 'arguments', 'eval']

function checkTarget({ target }: Model, { around, report, fit }: Context): void {
  const suspension = findSuspension(target)
  if (suspension) return report(suspension, 'suspended-expression', 'v-model')
  if (target.type === 'MemberExpression') return
  if (target.type !== 'Identifier' || READ_ONLY_NAMES.includes(target.name))
    return report(target, 'model-not-assignable', fit('this.name'))
  const kind = around.scope.lookup(target.name)?.kind
  if (kind === 'const' || kind === 'import') report(target, 'model-constant', target.name)
}

function checkSuffixes(model: Model, { tag }: Element, { settings, report }: Context): void {
  const { control, written } = model
  // A Vue 3 component can define modifiers of its own.
  if (control !== 'component' || settings.vue === 2) {
    for (const modifier of model.modifiers.filter((one) => !MODEL_MODIFIERS.includes(one)))
      report(written.source.name, 'unknown-modifier', modifier, nearest(modifier, MODEL_MODIFIERS).name)
  }
  if (model.argument && control !== 'component' && tag.kind !== 'dynamic')
    report(model.source, 'model-argument', tag.name)
}

function checkElement({ source, known }: Written, element: Element, { report }: Context): void {
  const name = nativeName(element)
  if (!name) return
  if (known === 'models' || !CONTROLS.includes(name)) report(source, 'model-unsupported-element', name)
  else if (name === 'input' && inputType(element.source.openingElement) === 'file') report(source, 'model-file-input')
}

function checkList({ value, bound }: Written, { report, fit }: Context): void {
  if (!value || !bound) return
  const list = unwrap(value.node)
  const refuse = (node: t.Node): void => report(node, 'models-not-pairs', fit('[[this.a], [this.b, "name"]]'))
  if (list.type !== 'ArrayExpression') return refuse(list)
  for (const item of list.elements) if (item?.type !== 'ArrayExpression') refuse(item ?? list)
}

export const checkModels: Rule = (element, context) => {
  for (const written of element.written) {
    if (written.known === 'model' || written.known === 'models') checkElement(written, element, context)
    if (written.known === 'models') checkList(written, context)
  }
  for (const attribute of element.attributes) {
    if (attribute.kind !== 'model') continue
    checkTarget(attribute, context)
    checkSuffixes(attribute, element, context)
  }
}
