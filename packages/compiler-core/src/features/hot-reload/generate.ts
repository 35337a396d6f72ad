// Makes a module accept its own updates. All of it stands behind a test that a production build knows to be false.
import type * as t from '@babel/types'
import type { Fingerprint, HotPlan } from '../../plan/exports.js'
import {
  absent,
  array,
  arrow,
  assign,
  binary,
  boolean,
  call,
  conditional,
  constant,
  identifier,
  logical,
  member,
  object,
  property,
  statement,
  string,
  unary,
  when,
} from '../../syntax/build.js'
import type { Edit } from '../../generate/edit.js'
import type { Output } from '../../generate/output.js'

/** What only a host knows of a module. */
export interface HotModule {
  readonly id: string
  /** Changes when the text of these nodes does. */
  readonly digest: (nodes: readonly t.Node[]) => string
}

const importMeta = (): t.Expression => ({
  type: 'MetaProperty',
  meta: identifier('import'),
  property: identifier('meta'),
})

const isVite = ({ settings }: Output): boolean => settings.hmr === 'vite'
const hotApi = (out: Output): t.Expression => member(isVite(out) ? importMeta() : identifier('module'), 'hot')
const hasModule = (): t.Expression => binary(unary('typeof', identifier('module')), '!==', string('undefined'))
const isHot = (out: Output): t.Expression => (isVite(out) ? hotApi(out) : logical(hasModule(), '&&', hotApi(out)))

function emitShell(fn: t.Function, local: string, program: t.Program, out: Output): Edit {
  if (fn.type === 'FunctionDeclaration') {
    // As a helper, this comes before any code that could take the hoisted function.
    out.inline(`hot${local}`, (name) => {
      const shell = call(out.hot('hotFunction'), identifier(local))
      // webpack drops the test of a conditional, but not the left side of `&&`.
      return constant(name, conditional(isHot(out), assign(identifier(local), shell), absent()))
    })
    return out.edit({ kind: 'provide', node: program })
  }
  const same = arrow([identifier('fn')], identifier('fn'))
  // A property gives a function its name, as the variable would have.
  const named = member(object([property(local, fn as t.Expression)]), local)
  return out.edit({
    kind: 'wrap',
    node: fn,
    wrapper: call(conditional(isHot(out), out.hot('hotFunction'), same), named),
  })
}

function valuesOf(fingerprint: Fingerprint, { digest }: HotModule, out: Output): t.Expression[] {
  switch (fingerprint.kind) {
    case 'own': {
      const { code, variables } = fingerprint
      return [...(code.length > 0 ? [string(digest(code))] : []), ...variables.map(identifier)]
    }
    case 'forwarded':
      return [out.named(fingerprint.module, fingerprint.name)]
    case 'never-equal':
      return [object([])]
  }
}

function describeRun(
  { components, fingerprints, hasSideEffects }: HotPlan,
  module: HotModule,
  out: Output,
): t.Expression {
  const id = property('id', string(module.id))
  if (hasSideEffects) return object([id, property('hasSideEffects', boolean(true))])
  const vue = out.settings.vue === 2 ? call(out.hot('onVue2')) : call(out.hot('onVue3'), out.vue3('getCurrentInstance'))
  // Functions, because in a cycle of imports a variable may have no value yet.
  const values = [...fingerprints].map(([name, one]) => property(name, arrow([], array(valuesOf(one, module, out)))))
  return object([
    id,
    property('vue', vue),
    property('components', object([...components].map(([name, local]) => property(name, identifier(local))))),
    ...(values.length > 0 ? [property('fingerprints', object(values))] : []),
  ])
}

export function emitHotReload(plan: HotPlan, program: t.Program, module: HotModule, out: Output): Edit[] {
  const shells = [...plan.shells].map(([fn, local]) => emitShell(fn, local, program, out))
  const run = describeRun(plan, module, out)
  const moduleId = (): t.Expression => member(identifier('module'), 'id')
  const loaded = arrow([], member(member(identifier('require'), 'cache'), moduleId()))
  const update = isVite(out)
    ? call(out.hot('viteUpdate'), hotApi(out), run)
    : call(out.hot('webpackUpdate'), hotApi(out), run, moduleId(), loaded)
  // Vite tells only a module that accepts of its next version. Under webpack, accepting would just run the effects again.
  const accepts = isVite(out) || !plan.hasSideEffects
  const body = statement(accepts ? call(member(hotApi(out), 'accept'), update) : update)
  return [...shells, out.edit({ kind: 'append', node: program, statement: when(isHot(out), body) })]
}
