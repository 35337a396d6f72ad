import type { Model } from '../../ir/index.js'
import { unwrap } from '../../syntax/nodes.js'
import type { Setter } from '../data/layout.js'
import type { Context } from './context.js'

/** `$set` makes a new key, or an index, reactive. An instance and a private field take neither. */
export function reactiveWrite({ target }: Model, context: Context): Setter['reactive'] {
  if (target.type !== 'MemberExpression' || target.property.type === 'PrivateName') return undefined
  const { type } = unwrap(target.object)
  return type === 'ThisExpression' || type === 'Super' ? undefined : { instance: context.instance() }
}
