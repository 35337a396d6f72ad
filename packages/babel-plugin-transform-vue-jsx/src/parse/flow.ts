// The directives that decide whether an element is rendered, and how often.
import type * as t from '@babel/types'
import { array } from '../emit/nodes.js'
import { refuseSuffixes, requireValue, type WrittenDirective } from './written.js'

export interface Condition {
  readonly name: string
  readonly test?: t.Expression
  readonly source: t.Node
}

export interface Flow {
  condition?: Condition
  memo?: { readonly name: string; readonly deps: t.Expression }
}

function refuseValue({ site, source, value, directive }: WrittenDirective, fix: string): undefined {
  const isTrue = value?.type === 'BooleanLiteral' && value.value
  if (value && !isTrue) site.unit.fail(source, 'unexpected-value', `v-${directive.name}`, fix)
  return undefined
}

function claim(written: WrittenDirective, earlier: { name: string } | undefined): string {
  const name = `v-${written.directive.name}`
  refuseSuffixes(written)
  if (earlier) written.site.unit.fail(written.source, 'conflicting-directives', earlier.name, name)
  return name
}

export function parseCondition(written: WrittenDirective, flow: Flow): void {
  const name = claim(written, flow.condition)
  const test = name === 'v-else' ? refuseValue(written, 'Write v-else-if.') : requireValue(written, 'this.ready')
  flow.condition = { name, test, source: written.source }
}

export function parseMemo(written: WrittenDirective, flow: Flow): void {
  const name = claim(written, flow.memo)
  const deps = name === 'v-once' ? refuseValue(written, 'Write v-memo.') : requireValue(written, '[this.id]')
  if (deps && /Literal$|^ObjectExpression$/.test(deps.type))
    written.site.unit.fail(deps, 'missing-value', name, '[this.id]')
  flow.memo = { name, deps: deps ?? array([]) }
}
