// `hewn migrate`: from a Vue 2 script to a Vue 3 one, whose JSX the official plugin also compiles.
import type * as t from '@babel/types'
import { isVue2Transition } from '@hewn/compiler-core/features/vue2-syntax/element'
import { builtInNamed, isElement } from '@hewn/compiler-core/analyze/tags'
import { check } from '@hewn/compiler-core/check/index'
import type { Diagnostic } from '@hewn/compiler-core/diagnostics'
import type { Element } from '@hewn/compiler-core/ir/index'
import { findPlain, sourcesOf } from '@hewn/compiler-core/ir/queries'
import { isCondition } from '@hewn/compiler-core/lower/condition'
import { isMemo } from '@hewn/compiler-core/lower/memo'
import type { Settings } from '@hewn/compiler-core/options'
import { inSourceOrder, lineStartsOf, toFinding, toFindings, type Finding } from '@hewn/compiler/findings'
import type { Language } from '@hewn/compiler/parse'
import { read } from '@hewn/compiler/read'
import { countWhile } from '@hewn/compiler-core/sorted'
import { explainOverflow } from '@hewn/compiler/overflow'
import { oneScript, type ScriptText } from '../project/files.js'
import { Project } from '../project/index.js'
import { Module } from '../project/modules.js'
import { rewriteAttributes } from './attributes.js'
import { DataObjects } from './data-objects.js'
import { rewriteHCalls } from './h.js'
import { checkLateChildren } from './late-children.js'
import { Migration } from './migration.js'
import { checkParent } from './parent.js'
import { Refusal } from './reasons.js'
import type { Rewritten } from './rewriter.js'
import { rewriteScript } from './script.js'
import { rewriteSlots } from './slots.js'
import { rewriteTag } from './tag.js'

export interface Migrated {
  readonly code: string
  /** How many places were rewritten. */
  readonly rewritten: number
  /** What has stayed, at its place in the old text. */
  readonly findings: readonly Finding[]
  /** The same, at its place in the code. */
  readonly findingsInCode: readonly Finding[]
}

/** The build's warnings that are about the move. */
const REPEATED_WARNINGS = ['vue2-only', 'native-on-element']

function rewriteElements(elements: readonly Element[], migration: Migration): void {
  const { settings } = migration.file
  const objects = new DataObjects(migration)
  const bySource = new Map<t.Node, Element>(elements.map((element) => [element.source, element]))
  const placed = new Set<t.Node>()
  // Inner before outer, since a change to a child's whole span goes around those that it has already.
  for (const element of [...elements].reverse()) {
    for (const written of element.written.filter((one) => isCondition(one) || isMemo(one)))
      migration.leave(new Refusal(written.source, 'hewn-only', `\`v-${written.known}\``))
    // A second run could otherwise learn enough from the attributes to rewrite the tag.
    if (!migration.attempt(() => rewriteTag(element, migration) ?? true) && isVue2Transition(element)) continue
    const slots = rewriteAttributes(element, objects, migration)
    const takesList = element.tag.kind === 'named' && builtInNamed(element.tag.name) === 'KeepAlive'
    if (isElement(element, settings) || takesList) continue
    for (const attribute of rewriteSlots(element, slots, migration)) placed.add(attribute)
    checkLateChildren(element.children.flatMap(sourcesOf), element.source, migration)
  }
  for (const element of elements) checkParent(element, bySource, migration)
  rewriteHCalls(objects, migration)
  objects.rewrite()
  for (const { attributes } of elements) {
    const slot = findPlain(attributes, 'slot')
    if (slot && !placed.has(slot.source)) migration.leave(new Refusal(slot.source, 'slot'))
  }
}

function inNewCode(diagnostics: readonly Diagnostic[], { code, moved }: Rewritten): Finding[] {
  const lineStarts = lineStartsOf(code)
  const findings = diagnostics.map((one) => {
    const position = moved.get(one.node.start as number) as number
    const line = countWhile(lineStarts, (start) => start <= position)
    return toFinding(one, { start: { line, column: position - lineStarts[line - 1] } })
  })
  return inSourceOrder(findings)
}

const unchanged = (code: string, findings: readonly Finding[]): Migrated => ({
  code,
  rewritten: 0,
  findings,
  findingsInCode: findings,
})

function migrateModule(module: Module, project: Project): Migrated {
  const { file, source, language } = module
  const ofBuild: Diagnostic[] = []
  check(file.markups, file.analysis, [file.legacy.check], ofBuild)
  const errors = ofBuild.filter(({ severity }) => severity === 'error')
  if (errors.length > 0) return unchanged(source.text, toFindings(errors))

  const migration = new Migration(module, project)
  rewriteScript(migration)
  rewriteElements(module.elements, migration)
  migration.diagnostics.push(...ofBuild.filter(({ code }) => REPEATED_WARNINGS.includes(code)))
  const { diagnostics, rewritten } = migration
  const result = migration.finish()
  if (rewritten.size > 0 && !('tree' in read(result.code, language))) {
    migration.leave(new Refusal(source.tree.program.body[0], 'unsafe-file'))
    return unchanged(source.text, toFindings(diagnostics))
  }
  return {
    code: result.code,
    rewritten: rewritten.size,
    findings: toFindings(diagnostics),
    findingsInCode: inNewCode(diagnostics, result),
  }
}

/** `text` has no byte order mark. A script with an error stays as it is. */
export function migrateScript({ text, language }: ScriptText, module: Module | Finding, project: Project): Migrated {
  try {
    return module instanceof Module ? migrateModule(module, project) : unchanged(text, [module])
  } catch (error) {
    return unchanged(text, [explainOverflow(error, text, language)])
  }
}

/** For a script that is the whole project. */
export function migrate(text: string, language: Language, settings: Settings): Migrated {
  const project = new Project(oneScript({ text, language }, settings))
  return migrateScript({ text, language }, project.modules.in('')[0], project)
}
