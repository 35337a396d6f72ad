// What the command tells of the files of a project.
import type { Settings } from '@hewn/compiler-core/options'
import type { Position } from '@hewn/compiler/findings'
import type { Language } from '@hewn/compiler/parse'

export interface ScriptText {
  readonly text: string
  readonly language: Language
}

/** A component as a template writes it. */
export interface TemplateTag {
  readonly name: string
  readonly events: readonly string[]
  /** The slots that take props. */
  readonly scopedSlots: readonly string[]
  readonly hasNamedSlot: boolean
  /** Where its `v-model` stands, if that has no argument. */
  readonly model: Position | undefined
}

/** Templates are never rewritten, but they emit events and use components too. */
export interface Template {
  readonly start: Position
  readonly emitted: readonly string[]
  readonly readsListeners: boolean
  /** Whether it reads `$attrs.class`. */
  readonly readsClass: boolean
  /** Where it uses a member of the instance that is Vue's own, such as `$set`. */
  readonly members: readonly { readonly name: string; readonly start: Position }[]
  readonly tags: readonly TemplateTag[]
}

const EMIT = /\$emit\(\s*(['"`])([^'"`$]+)\1/g

export const emittedIn = (template: string): string[] => Array.from(template.matchAll(EMIT), (match) => match[2])

export const readsClassIn = (template: string): boolean => /\$attrs(\??\.class\b|\[['"]class['"]\])/.test(template)

export interface SourceFile {
  readonly scripts: readonly ScriptText[]
  readonly template?: Template | undefined
}

export interface Files {
  /** Every source file of the project, whether or not it is to be rewritten. */
  list(): Iterable<string>
  read(file: string): SourceFile
  /** Gives nothing for a package, or for a request that leads nowhere. */
  resolve(request: string, importer: string): string | undefined
  settingsOf(file: string): Settings
  isRewritten(file: string): boolean
  /** Whether it is a part of a package that other projects use. */
  isPublished(file: string): boolean
}

/** A project of one script. */
export const oneScript = (script: ScriptText, settings: Settings): Files => ({
  list: () => [''],
  read: () => ({ scripts: [script] }),
  resolve: () => undefined,
  settingsOf: () => settings,
  isRewritten: () => true,
  isPublished: () => false,
})
