// What the compiler tells the runtime about a module. Variables go by their keys. That of an import has a space, and
// that of `import *` ends in a star.
import type { AnyFunction, Options } from '../../shared/component-options.js'

/** A declaration or another statement at the top of the module. */
export interface Part {
  readonly kind:
    | 'code' // It has no state, so each run makes an equal one.
    | 'value' // It can keep its value from the last run.
    | 'effect' // It can be left out.
    | 'volatile' // It runs each time, and may give something else.
    | 're-export'
  readonly line: number
  readonly declares: readonly string[]
  readonly uses: readonly string[]
  /** The variables that it only stores or passes on. A component among them is updated in place. */
  readonly holds: readonly string[]
  readonly mayBeComponent?: boolean
  /** It calls or writes to an import or a global. */
  readonly hasEffect?: boolean
}

/** An outermost piece of JSX. */
export interface Jsx {
  readonly part: string
  readonly line: number
  readonly hash: string
  readonly uses: readonly string[]
  /** The hashes of the functions in it. */
  readonly functions: readonly string[]
  /** Takes the variables of the module, and those of each scope around it. */
  readonly render: AnyFunction
}

export interface Description {
  readonly path: string
  /** Hashes of the file's text, and of its code without the JSX. */
  source: string
  readonly script: string
  readonly exports: Record<string, string>
  /** By the hash of their code. */
  parts: Record<string, Part>
  jsx: Record<string, Jsx>
  /** The imports whose members the script reads. A member of `''` stands for all. */
  readonly reads: readonly [variable: string, member: string][]
  readonly variables: Record<string, unknown>
  readonly vue: Adapter
}

export type Describe = () => Description

export interface Signal {
  readonly track: () => unknown
  readonly trigger: () => void
}

/** What differs between Vue 2 and Vue 3. */
export interface Adapter {
  readonly signal: () => Signal
  /** Whether a render or a computed value is running, which a signal can make run again. */
  readonly isTracking: () => boolean
  /** The id of the component that is rendering, unless Vue has removed it or is about to. */
  readonly renderingId: () => string | undefined
  /** Mounts the components again whose props pass the test. Gives whether there were any. */
  readonly replaceChildren: (test: (props: unknown) => boolean) => boolean
  readonly isComponent: (value: unknown) => value is Options
  readonly register: (component: Options, id: string, name: string, file: string) => void
  /** The definitions of the mounted components that are none of these versions. */
  readonly otherDefinitions: (versions: readonly Options[]) => Options[]
  /** Mounts the instances of these versions again. All have been patched to equal the last. Gives whether it could. */
  readonly reload: (versions: readonly Options[], id: string) => boolean
  /** Keeps the page intact if new JSX throws, or changes an element's directives. Gives a function to call once the update is over. */
  readonly guard?: () => () => void
}

export const isImport = (key: string): boolean => key.indexOf(' ') >= 0
