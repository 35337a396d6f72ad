// Vue takes what is declared out of `attrs`, where a component may be reading it.
import { camelize, toHandlerKey } from '@vue/shared'
import { parametersOf } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import type { Definition } from './find.js'
import { readsOf } from './keys.js'
import type { Declared } from './read.js'

/** Leaves out what `setup` reads from `attrs` by name. */
export function withoutAttrs({ props, events }: Declared, { setup }: Definition, tree: Tree): Declared {
  const attrs = readsOf(parametersOf(setup)[1], tree).filter(({ key }) => key === 'attrs')
  const names = attrs.flatMap(({ value }) => readsOf(value, tree)).flatMap(({ key }) => (key ? camelize(key) : []))
  return {
    props: props.filter(({ name }) => !names.includes(camelize(name))),
    // All or none, since Vue warns of an event that is missing from the list.
    events: events.some((event) => names.includes(toHandlerKey(camelize(event)))) ? [] : events,
  }
}
