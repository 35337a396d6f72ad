import type * as t from '@babel/types'
import { MODEL_MODIFIERS } from '@hewn/language'
import { modelProp } from '../analyze/props.js'
import type { Element, Model, Written } from '../ir/index.js'
import { findPlain, isControl, literalType, nativeName } from '../ir/queries.js'
import { inputType } from '../lower/model.js'
import { nearest } from '../nearest.js'
import { readsVue2 } from '../options.js'
import { unwrap } from '../syntax/nodes.js'
import { findSuspension } from '../syntax/walk.js'
import type { Context, Rule } from './rule.js'

/** With one of these, the user cannot edit a control, so its model is not assigned. */
const LOCKS = ['disabled', 'readonly', 'readOnly']

function checkReadOnly(model: Model, name: string, element: Element, { settings, report }: Context): void {
  const isLocked = LOCKS.some((lock) => findPlain(element.attributes, lock)) || literalType(element) === 'hidden'
  if (nativeName(element) && !isLocked) return report(model.target, 'model-constant', name)
  const isChecked = model.control === 'checkbox' || model.control === 'radio'
  const takesName = model.control === 'component' && (settings.target === 'vue3' || !!model.argument)
  report(
    model.target,
    'model-never-assigned',
    name,
    (takesName && modelProp(model)) || (isChecked ? 'checked' : 'value'),
  )
}

function checkTarget(model: Model, element: Element, context: Context): void {
  const { target, control } = model
  const { settings, report, fit } = context
  const suspension = findSuspension(target)
  if (suspension) return report(suspension, 'suspended-expression', 'v-model')
  if (target.type === 'Identifier')
    return model.isReadOnly ? checkReadOnly(model, target.name, element, context) : undefined
  // Beside preset-env, `@vue/babel-preset-jsx` assigns to such a chain, on a component only.
  if (target.type === 'OptionalMemberExpression' && control === 'component' && readsVue2(settings))
    return report(target, 'model-optional-chain')
  if (target.type !== 'MemberExpression') report(target, 'model-not-assignable', fit('this.name'))
}

function checkSuffixes(model: Model, { tag }: Element, { settings, report }: Context): void {
  const { control, written } = model
  // A Vue 3 component can define modifiers of its own.
  if (control !== 'component' || settings.target === 'vue2') {
    for (const modifier of model.modifiers.filter((one) => !MODEL_MODIFIERS.includes(one)))
      report(written.source.name, 'unknown-modifier', modifier, nearest(modifier, MODEL_MODIFIERS).name)
  }
  if (model.argument && control !== 'component' && tag.kind !== 'dynamic')
    report(model.source, 'model-argument', tag.name)
}

/** Gives whether the element can have a model. */
function checkElement({ source, known }: Written, element: Element, { settings, report }: Context): boolean {
  const name = nativeName(element)
  if (!name) return true
  if (known === 'models' || (settings.target === 'vue2' && !isControl(element)))
    report(source, 'model-unsupported-element', name, known === 'models')
  else if (!isControl(element)) report(source, 'model-no-control', name)
  else if (name === 'input' && inputType(element.source.openingElement) === 'file') report(source, 'model-file-input')
  else return true
  return false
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
    if (written.known !== 'model' && written.known !== 'models') continue
    const isInPlace = checkElement(written, element, context)
    if (written.known === 'models') checkList(written, context)
    for (const model of element.attributes) {
      if (model.kind !== 'model' || model.written !== written) continue
      // Where the model has to go, the rest of it is no concern, unless it would not even compile.
      if (isInPlace || !model.isReadOnly) checkTarget(model, element, context)
      if (isInPlace) checkSuffixes(model, element, context)
    }
  }
}
