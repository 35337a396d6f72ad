import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { describe, type Details, type ErrorCode, type WarningCode } from '@hewn/compiler'
import type { Settings } from '@hewn/compiler'

export type Types = typeof t
export type Jsx = t.JSXElement | t.JSXFragment

/** An entry of `metadata.hewn.warnings` in Babel's result. */
export interface Warning {
  code: WarningCode
  message: string
  loc: t.SourceLocation | undefined
}

export function hash(text: string): string {
  let value = 5381
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    // White space and a byte order mark vary with the editor that saved the file.
    if (code > 32 && code !== 0xfeff) value = (Math.imul(value, 33) ^ code) >>> 0
  }
  return value.toString(36)
}

/** The compilation of one file. */
export class Unit {
  readonly program: NodePath<t.Program>
  /** Changes to the tree. They wait until all is analysed, so that analysis sees only the user's code. */
  readonly edits: (() => void)[] = []
  /** Changes that move functions, and so follow the changes to them. */
  readonly lastEdits: (() => void)[] = []
  readonly prologues = new Map<t.Function, t.Statement[]>()
  private readonly names = new Map<string, string>()
  private prefix: string | undefined
  private sites = 0

  constructor(
    readonly types: Types,
    readonly file: BabelFile,
    readonly settings: Settings,
    private readonly printsWarnings: boolean,
  ) {
    this.program = file.path
  }

  fail<Code extends ErrorCode>(node: t.Node, code: Code, ...details: Details<Code>): never {
    const error = this.program.hub.buildError(node, describe(code, ...details), SyntaxError)
    throw Object.assign(error, { code, loc: node.loc?.start, end: node.loc?.end })
  }

  warn<Code extends WarningCode>(node: t.Node, code: Code, ...details: Details<Code>): void {
    const metadata = this.file.metadata as { hewn?: { warnings: Warning[] } }
    const message = describe(code, ...details)
    ;(metadata.hewn ??= { warnings: [] }).warnings.push({ code, message, loc: node.loc ?? undefined })
    const position = node.loc ? `:${node.loc.start.line}:${node.loc.start.column + 1}` : ''
    if (this.printsWarnings) console.warn(`${this.file.opts.filename ?? 'unknown file'}${position}: ${message}`)
  }

  /** Adds a statement to those that will start the function. */
  declare(fn: NodePath<t.Function>, statement: t.Statement): void {
    this.prologues.set(fn.node, [...(this.prologues.get(fn.node) ?? []), statement])
  }

  /** A name that the file does not use. One hint always gives the same name, for parameters. */
  localName(hint: string): string {
    let name = this.names.get(hint)
    if (!name) this.names.set(hint, (name = this.program.scope.generateUid(hint)))
    return name
  }

  /** Names a place in the source. One component can render JSX from several files, hence the hash. Numbers may be appended. */
  nextSite(): string {
    this.prefix ??= hash(this.file.code || (this.file.opts.filename ?? ''))
    return `_${this.prefix}_${this.sites++}_`
  }
}

/** One outermost JSX node. JSX inside its expressions is a site of its own. */
export interface Site {
  readonly unit: Unit
  readonly path: NodePath<Jsx>
}
