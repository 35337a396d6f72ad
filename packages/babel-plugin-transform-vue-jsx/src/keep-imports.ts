import { pragmaOf } from './targets/vue3/pragma.js'
import type { Unit } from './unit.js'

/**
 * Marks the imports that JSX uses in ways Babel does not count: a lower-case tag, a directive, `h` and a
 * pragma. Otherwise preset-typescript drops them as unused whenever it runs first.
 */
export function keepImports(unit: Unit): void {
  const { code } = unit.file
  for (const [name, binding] of Object.entries(unit.program.scope.bindings)) {
    if (binding.kind !== 'module' || (/^[A-Z]/.test(name) && binding.referenced)) continue
    if (binding.referencePaths.some(({ parent }) => !parent.type.startsWith('TS'))) continue
    const isDirective = /^v[A-Z]/.test(name) && new RegExp(`\\s${name.replace(/\B[A-Z]/g, '-?$&')}`, 'i').test(code)
    const isFactory = name === (unit.settings.vue === 2 ? 'h' : pragmaOf(unit)?.split('.')[0])
    if (isDirective || isFactory || (/^[a-z]/.test(name) && code.includes(`<${name}`))) binding.reference(unit.program)
  }
}
