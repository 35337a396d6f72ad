// Makes a module that exports components accept its own updates.
import type * as t from '@babel/types'
import type { HotPlan } from '../plan/script.js'
import {
  binary,
  block,
  call,
  identifier,
  logical,
  member,
  object,
  property,
  statement,
  string,
  unary,
  when,
} from '../syntax/build.js'
import type { Edit } from './edit.js'
import type { Output } from './output.js'

/** What only a host knows of a module. */
export interface HotModule {
  readonly id: string
  /** Changes when the module's text does, outside these nodes. */
  readonly signature: (unrelated: readonly t.Node[] | undefined) => string
}

const importMeta = (): t.Expression => ({
  type: 'MetaProperty',
  meta: identifier('import'),
  property: identifier('meta'),
})
const hasModule = (): t.Expression => binary(unary('typeof', identifier('module')), '!==', string('undefined'))

export function emitHotReload(plan: HotPlan, program: t.Program, { id, signature }: HotModule, out: Output): Edit[] {
  const { components, anonymous, unrelated } = plan
  const { hmr, vue } = out.settings
  const hot = (): t.Expression => member(hmr === 'vite' ? importMeta() : identifier('module'), 'hot')
  const test = hmr === 'vite' ? hot() : logical(hasModule(), '&&', hot())
  const name = components.get('default') as string
  const naming = anonymous ? [out.edit({ kind: 'name-export', node: anonymous, name })] : []

  const listed = object([...components].map(([exported, local]) => property(exported, identifier(local))))
  const swap = call(out.hot(vue === 2 ? 'hotVue2' : 'hotVue3'), string(id), listed, string(signature(unrelated)))
  const accept = statement(call(member(hot(), 'accept')))
  const passOn = statement(logical(swap, '||', call(member(hot(), 'invalidate'))))
  return [...naming, out.edit({ kind: 'append', node: program, statement: when(test, block([accept, passOn])) })]
}
