// The names that rewritten code takes from Vue.
import type * as t from '@babel/types'
import { capitalize } from '@vue/shared'
import { vueName } from '@hewn/compiler-core/analyze/vue-api'
import { bindingOrigin } from '@hewn/compiler-core/syntax/origin'
import { isRead } from '@hewn/compiler-core/syntax/names'
import { isCommonJs } from '@hewn/compiler-core/syntax/module-format'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Layout } from './layout.js'
import { spanOf, type Rewriter } from './rewriter.js'

/** Comments that speak of the whole file, and count only at its top. */
const FILE_COMMENT = /@ts-(no)?check|@jsx|@flow|licen[cs]e|copyright|eslint(?!.*-line)|^\/\s*<reference/i

const isVueImport = (node: t.Node): node is t.ImportDeclaration =>
  node.type === 'ImportDeclaration' && node.source.value === 'vue' && node.importKind !== 'type'

export class VueImports {
  /** Vue's name for each variable that is to be added. */
  private readonly added = new Map<string, string>()
  /** The mentions of imports that have been rewritten. */
  private readonly dropped = new Set<t.Node>()
  private readonly locals = new Map<string, string>()

  constructor(
    private readonly tree: Tree,
    private readonly layout: Layout,
  ) {}

  localName(name: string): string {
    if (!this.locals.has(name)) this.locals.set(name, this.importedAs(name) ?? this.add(name))
    return this.locals.get(name) as string
  }

  /** Imports it under a name that the code has for it already. Gives false if that means something else at the top. */
  claim(name: string, local: string): boolean {
    const binding = this.tree.scopeIn(this.tree.program).own(local)
    if (binding) return vueName(bindingOrigin(binding, this.tree)) === name
    this.added.set(local, name)
    return true
  }

  /** An import whose mentions have all gone goes too. */
  drop(mention: t.Node): void {
    this.dropped.add(mention)
  }

  private add(name: string): string {
    let free = name
    for (let count = 1; this.isTaken(free); count++) free = `vue${capitalize(name)}${count > 1 ? count : ''}`
    // A tag in lower case would read as an element.
    const local = /^[A-Z]/.test(name) ? capitalize(free) : free
    this.added.set(local, name)
    return local
  }

  private isUnused({ local }: t.ImportDeclaration['specifiers'][number]): boolean {
    const mentions = this.tree.parents
      .named(local.name)
      .filter((one) => !this.tree.parentOf(one)?.type.startsWith('Import'))
    const binding = this.tree.bindingOf(local)
    const own = mentions.filter((one) => this.tree.bindingOf(one) === binding)
    return own.length > 0 && own.every((one) => this.dropped.has(one))
  }

  /** Writes the statement anew, without what is unused. */
  private prune(statement: t.ImportDeclaration, added: readonly string[], rewriter: Rewriter): void {
    const kept = statement.specifiers.filter((one) => !this.isUnused(one))
    const textOf = (node: t.Node): string => this.layout.text.slice(node.start as number, node.end as number)
    const named = [...kept.filter(({ type }) => type === 'ImportSpecifier').map(textOf), ...added]
    const others = kept.filter(({ type }) => type !== 'ImportSpecifier').map(textOf)
    const clause = [...others, ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : [])].join(', ')
    const span = spanOf(statement)
    const rest = /^[ \t]*\r?\n[ \t]*/.exec(this.layout.text.slice(span.end, span.end + 200))?.[0] ?? ''
    if (clause) rewriter.replace({ ...span, end: statement.source.start as number }, [`import ${clause} from `])
    else rewriter.replace({ ...span, end: span.end + rest.length }, [])
  }

  /** A key, or a tag that is no variable, such as `<Transition>`, does not take the name. */
  private isTaken(name: string): boolean {
    return this.tree.parents.named(name).some((node) => {
      const isVariable = isRead(node, this.tree.parentOf(node)) || this.tree.bindingOf(node)?.identifier === node
      return node.type === 'Identifier' && isVariable
    })
  }

  /** The file's own import of the name, unless another variable could hide that. */
  private importedAs(name: string): string | undefined {
    const { tree } = this
    const specifiers = tree.program.body.filter(isVueImport).flatMap(({ specifiers }) => specifiers)
    const specifier = specifiers.find(
      (one) =>
        one.type === 'ImportSpecifier' && one.importKind !== 'type' && (one.imported as t.Identifier).name === name,
    )
    const local = specifier?.local.name
    const isOurs = (node: t.Identifier | t.JSXIdentifier): boolean => tree.bindingOf(node)?.declaration === specifier
    return local && tree.parents.named(local).every(isOurs) ? local : undefined
  }

  /** Before the first statement and its own comments, but below the file's. */
  private top(): number {
    const { layout } = this
    let position = this.tree.program.body[0].start as number
    const floor = this.tree.program.directives.at(-1)?.end ?? 0
    for (const comment of [...layout.commentsIn({ start: floor, end: position })].reverse()) {
      const isApart = /\n\s*\n/.test(layout.text.slice(comment.end, position))
      if (isApart || FILE_COMMENT.test(comment.value) || !layout.startsLine(comment.start as number)) break
      position = comment.start as number
    }
    return position
  }

  write(rewriter: Rewriter): void {
    const { layout, tree } = this
    const { body } = tree.program
    const names = (as: string): string[] =>
      [...this.added].sort().map(([local, name]) => (name === local ? name : name + as + local))

    const stale = body.filter(isVueImport).filter(({ specifiers }) => specifiers.some((one) => this.isUnused(one)))
    stale.forEach((statement, index) => this.prune(statement, index === 0 ? names(' as ') : [], rewriter))
    if (stale.length > 0 || this.added.size === 0) return

    const last = body
      .filter(isVueImport)
      .flatMap(({ specifiers }) => specifiers)
      .findLast(({ type }) => type === 'ImportSpecifier')
    if (last) {
      const span = spanOf(last)
      const separator = layout.startsLine(span.start) ? `,${layout.lineEnd}${layout.indentAt(span.start)}` : ', '
      return rewriter.replace(span, [span, ...names(' as ').map((name) => separator + name)])
    }

    const requires = isCommonJs(tree.program, '', (name) => tree.globalReferences(name).length > 0)
    const start = requires
      ? `const { ${names(': ').join(', ')} } = require(`
      : `import { ${names(' as ').join(', ')} } from `
    const position = this.top()
    const gap = body[0].type === 'ImportDeclaration' ? '' : layout.lineEnd
    const line = `${start}${layout.quote('vue')}${requires ? ')' : ''}${layout.semicolon}`
    const indent = layout.startsLine(position) ? layout.indentAt(position) : ''
    rewriter.replace({ start: position, end: position }, [line + layout.lineEnd + gap + indent])
  }
}
