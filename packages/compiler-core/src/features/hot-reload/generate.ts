// Makes a module accept its own updates. All of it stands behind a test that a production build knows to be false.
import type * as t from '@babel/types'
import type { Output } from '../../generate/output.js'
import type { File } from '../../plan/context.js'
import { helper, hotRuntime, vue3 } from '../../plan/helpers.js'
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
import { digest } from './digest.js'
import type { Fingerprint, HotPlan } from './plan.js'

const importMeta = (): t.Expression => ({
  type: 'MetaProperty',
  meta: identifier('import'),
  property: identifier('meta'),
})

const isVite = ({ settings }: Output): boolean => settings.hmr === 'vite'
const hotApi = (out: Output): t.Expression => member(isVite(out) ? importMeta() : identifier('module'), 'hot')
const hasModule = (): t.Expression => binary(unary('typeof', identifier('module')), '!==', string('undefined'))
const isHot = (out: Output): t.Expression => (isVite(out) ? hotApi(out) : logical(hasModule(), '&&', hotApi(out)))

function generateShell(fn: t.Function, local: string, program: t.Program, out: Output): void {
  if (fn.type === 'FunctionDeclaration') {
    // As a helper, this comes before any code that could take the hoisted function.
    out.inline(`hot${local}`, (name) => {
      const shell = call(out.use(hotRuntime('hotFunction')), identifier(local))
      // webpack drops the test of a conditional, but not the left side of `&&`.
      return constant(name, conditional(isHot(out), assign(identifier(local), shell), absent()))
    })
    return out.edit({ kind: 'provide', node: program })
  }
  const same = arrow([identifier('fn')], identifier('fn'))
  // A property gives a function its name, as the variable would have.
  const named = member(object([property(local, fn as t.Expression)]), local)
  out.edit({
    kind: 'wrap',
    node: fn,
    wrapper: call(conditional(isHot(out), out.use(hotRuntime('hotFunction')), same), named),
  })
}

function valuesOf(fingerprint: Fingerprint, file: File, out: Output): t.Expression[] {
  switch (fingerprint.kind) {
    case 'own': {
      const { code, variables } = fingerprint
      // A node that another tool has made has no position, and may come from any part of the text.
      const texts = code.map(({ start, end }) => file.code.slice(start ?? 0, end ?? undefined))
      return [...(code.length > 0 ? [string(digest(JSON.stringify(texts)))] : []), ...variables.map(identifier)]
    }
    case 'forwarded':
      return [out.use(helper({ module: fingerprint.module }, fingerprint.name))]
    case 'never-equal':
      return [object([])]
  }
}

function describeRun({ components, fingerprints, hasSideEffects }: HotPlan, file: File, out: Output): t.Expression {
  const id = property('id', string(digest(file.filename)))
  if (hasSideEffects) return object([id, property('hasSideEffects', boolean(true))])
  const vue =
    out.settings.target === 'vue2'
      ? call(out.use(hotRuntime('onVue2')))
      : call(out.use(hotRuntime('onVue3')), out.use(vue3('getCurrentInstance')))
  // Functions, because in a cycle of imports a variable may have no value yet.
  const values = [...fingerprints].map(([name, one]) => property(name, arrow([], array(valuesOf(one, file, out)))))
  return object([
    id,
    property('vue', vue),
    property('components', object([...components].map(([name, local]) => property(name, identifier(local))))),
    ...(values.length > 0 ? [property('fingerprints', object(values))] : []),
  ])
}

export function generateHotReload(plan: HotPlan, file: File, out: Output): void {
  const { program } = file.analysis.tree
  for (const [fn, local] of plan.shells) generateShell(fn, local, program, out)
  const run = describeRun(plan, file, out)
  const moduleId = (): t.Expression => member(identifier('module'), 'id')
  const loaded = arrow([], member(member(identifier('require'), 'cache'), moduleId()))
  const update = isVite(out)
    ? call(out.use(hotRuntime('viteUpdate')), hotApi(out), run)
    : call(out.use(hotRuntime('webpackUpdate')), hotApi(out), run, moduleId(), loaded)
  // Vite tells only a module that accepts of its next version. Under webpack, accepting would just run the effects again.
  const accepts = isVite(out) || !plan.hasSideEffects
  const body = statement(accepts ? call(member(hotApi(out), 'accept'), update) : update)
  out.edit({ kind: 'append', node: program, statement: when(isHot(out), body) })
}
