// What has to change in a template, and no tool for templates can know.
import { REMOVED_MEMBERS } from '@hewn/language'
import { describe } from '@hewn/compiler-core/diagnostics'
import { toFinding, type Finding, type Position } from '@hewn/compiler/findings'
import { exportsOf } from '../project/exports.js'
import type { Template } from '../project/files.js'
import type { Project } from '../project/index.js'
import type { Module } from '../project/modules.js'
import { REASONS } from './reasons.js'

const notMigrated = (reason: string, start: Position): Finding =>
  toFinding({ severity: 'warning', code: 'not-migrated', message: describe('not-migrated', reason) }, { start })

function checkModels({ tags }: Template, modules: readonly Module[], project: Project): Finding[] {
  return tags.flatMap(({ name, model: start }) => {
    const [model] = start ? modules.flatMap((module) => project.componentInTemplate(name, module)?.model ?? []) : []
    return start && model ? notMigrated(REASONS['template-model'](model.prop, model.event), start) : []
  })
}

/** `eslint-plugin-vue` reports `$listeners`. */
function checkMembers({ members }: Template): Finding[] {
  const removed = members.filter(({ name }) => Object.hasOwn(REMOVED_MEMBERS, name) && name !== '$listeners')
  return removed.map(({ name, start }) => {
    const message = describe('vue2-only', `\`${name}\``, REMOVED_MEMBERS[name])
    return toFinding({ severity: 'warning', code: 'vue2-only', message }, { start })
  })
}

/** Beside `<script setup>` or `<script src>`, there are no options that `emits` could be written into. */
function checkEmits({ emitted, start }: Template, modules: readonly Module[]): Finding[] {
  const canDeclare = ({ tree }: Module): boolean =>
    exportsOf(tree).named.has('default') || !!exportsOf(tree).whole || tree.parents.named('defineEmits').length > 0
  if (emitted.length === 0 || modules.some(canDeclare)) return []
  return [notMigrated(REASONS['template-emits']([...new Set(emitted)].map((one) => `\`${one}\``).join(', ')), start)]
}

export function checkTemplate(template: Template | undefined, path: string, project: Project): Finding[] {
  if (!template) return []
  const modules = project.modules.readableIn(path)
  return [...checkModels(template, modules, project), ...checkMembers(template), ...checkEmits(template, modules)]
}
