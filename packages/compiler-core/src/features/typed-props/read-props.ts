// The props of a type, as `defineProps<Type>()` has them.
import type * as t from '@babel/types'
import type { Resolver } from './resolver.js'

export interface Prop {
  readonly name: string
  /** The names of constructors, and `null`. With none, it takes any value. */
  readonly types: readonly string[]
  readonly isRequired: boolean
  /** The types are not all that it takes. They are there since Vue casts a Boolean, and never calls a Function's default. */
  readonly skipsCheck: boolean
}

export function readProps(type: t.TSType, resolver: Resolver): Prop[] {
  return Object.entries(resolver.elementsOf(type).props).map(([name, property]) => {
    const all = resolver.runtimeTypesOf(property)
    const known = all.filter((one) => one !== 'Unknown')
    const isComplete = known.length === all.length
    const skipsCheck = !isComplete && (known.includes('Boolean') || known.includes('Function'))
    return { name, types: isComplete || skipsCheck ? known : [], isRequired: !property.optional, skipsCheck }
  })
}
