import type * as t from '@babel/types'
import { findExports } from '../analyze/exports.js'
import type { Functional } from '../analyze/functional.js'
import { hash, type Unit } from '../unit.js'
import type { Imports } from './imports.js'
import {
  binary,
  block,
  call,
  constant,
  identifier,
  logical,
  member,
  object,
  property,
  statement,
  string,
  unary,
} from './nodes.js'

function hotApi({ settings }: Unit): { hot: () => t.Expression; test: t.Expression } {
  const isVite = settings.hmr === 'vite'
  const meta = (): t.Expression => ({ type: 'MetaProperty', meta: identifier('import'), property: identifier('meta') })
  const hot = (): t.Expression => member(isVite ? meta() : identifier('module'), 'hot')
  const hasModule = binary(unary('typeof', identifier('module')), '!==', string('undefined'))
  return { hot, test: isVite ? hot() : logical(hasModule, '&&', hot()) }
}

/** Makes a module that exports components accept its own updates. */
export function addHotReload(unit: Unit, imports: Imports, functional: Functional): void {
  const { filename, cwd } = unit.file.opts
  // The loader of a `.vue` file reloads it.
  if (!filename || /\.vue($|[?.])/.test(filename)) return
  const { components, anonymous, otherCode } = findExports(unit, functional)
  if (components.size === 0) return

  const { hot, test } = hotApi(unit)
  const id = hash(cwd && filename.startsWith(cwd) ? filename.slice(cwd.length) : filename)
  const listed = object([...components].map(([exported, local]) => property(exported, identifier(local))))
  const swap = call(
    imports.hot(unit.settings.vue === 2 ? 'hotVue2' : 'hotVue3'),
    string(id),
    listed,
    string(hash(otherCode)),
  )
  const accept = statement(call(member(hot(), 'accept')))
  const passOn = statement(logical(swap, '||', call(member(hot(), 'invalidate'))))

  unit.lastEdits.push(() => {
    const { body } = unit.program.node
    if (anonymous) {
      const name = components.get('default') as string
      const { declaration } = anonymous
      if (declaration.type === 'ClassDeclaration') declaration.id = identifier(name)
      else {
        body.splice(body.indexOf(anonymous), 0, constant(name, declaration as t.Expression))
        anonymous.declaration = identifier(name)
      }
    }
    body.push({ type: 'IfStatement', test, consequent: block([accept, passOn]) })
    unit.program.scope.crawl()
  })
}
