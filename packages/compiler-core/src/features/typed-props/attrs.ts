// Vue takes what is declared out of `attrs`, where a component may be reading it.
import type * as t from '@babel/types'
import { camelize, toHandlerKey } from '@vue/shared'
import { offeredName } from '../../analyze/vue-api.js'
import { isCall, isFunction, isMember, keyName, parametersOf } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { walk } from '../../syntax/walk.js'
import type { Definition } from './find.js'
import { readsOf, type Read } from './keys.js'
import type { Declared } from './read.js'

/** The expressions that give `attrs` with no context, in the component and in the file's functions that it calls. */
function otherWaysToAttrs({ call, setup }: Definition, tree: Tree): t.Node[] {
  const found: t.Node[] = []
  // A set's loop also visits what is added during it.
  const reached = new Set<t.Node>([call, setup])
  for (const root of reached)
    walk(root, (node) => {
      if (isMember(node) && keyName(node) === '$attrs') found.push(node)
      if (!isCall(node)) return
      const callee = resolve(node.callee, tree)
      if (isFunction(callee)) reached.add(callee)
      else if (offeredName(node.callee, tree) === 'useAttrs') found.push(node)
    })
  return found
}

function readsOfAttrs(definition: Definition, tree: Tree): Read[] {
  const throughContext = readsOf(parametersOf(definition.setup)[1], tree).flatMap(({ key, value }): Read[] => {
    if (key === undefined) return [{}]
    return key === 'attrs' ? readsOf(value, tree) : []
  })
  return [...throughContext, ...otherWaysToAttrs(definition, tree).flatMap((one) => readsOf(one, tree))]
}

const readsByName = (reads: readonly Read[], name: string): boolean =>
  reads.some(({ key }) => key !== undefined && camelize(key) === camelize(name))

const mayRead = (reads: readonly Read[], name: string): boolean =>
  readsByName(reads, name) || reads.some(({ key }) => key === undefined)

/** Leaves out what the component may be getting from `attrs`. */
export function withoutAttrs({ props, events }: Declared, definition: Definition, tree: Tree): Declared {
  const ofAttrs = readsOfAttrs(definition, tree)
  const ofProps = readsOf(parametersOf(definition.setup)[0], tree)
  // Beside `{...attrs}`, `props.name` still needs its prop.
  const staysInAttrs = (name: string): boolean =>
    readsByName(ofAttrs, name) || (mayRead(ofAttrs, name) && !mayRead(ofProps, name))
  return {
    props: props.filter(({ name }) => !staysInAttrs(name)),
    // All or none, since Vue warns of an event that is missing from the list. `emit` works with no list.
    events: events.some((event) => mayRead(ofAttrs, toHandlerKey(camelize(event)))) ? [] : events,
  }
}
