import type * as t from '@babel/types'
import type { optimizer } from '@hewn/vue-jsx/runtime'
import type { CacheEntry } from '../../plan/structure.js'
import { assign, call, identifier, logical, member, number } from '../../syntax/build.js'

/** A member of the render function's optimizer. */
export const optimizerMember = (variable: string, name: keyof ReturnType<typeof optimizer>): t.Expression =>
  member(identifier(variable), name)

const read = ({ variable, index }: CacheEntry): t.MemberExpression =>
  member(optimizerMember(variable, 'cache'), number(index))

export const keptData = (entry: CacheEntry, data: t.Expression): t.Expression =>
  logical(read(entry), '||', assign(read(entry), data))

export const keptVNodes = (entry: CacheEntry, vnodes: t.Expression): t.Expression =>
  logical(read(entry), '||', call(optimizerMember(entry.variable, 'keep'), number(entry.index), vnodes))
