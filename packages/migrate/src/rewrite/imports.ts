// The names that rewritten code takes from Vue.
import type * as t from '@babel/types'
import { capitalize } from '@vue/shared'
import { isCommonJs } from '@hewn/compiler-core/syntax/module-format'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Layout } from './layout.js'
import { spanOf, type Rewriter } from './rewriter.js'

/** Comments that speak of the whole file, and count only at its top. */
const FILE_COMMENT = /@ts-(no)?check|@jsx|@flow|licen[cs]e|copyright|eslint(?!.*-line)|^\/\s*<reference/i

const isVueImport = (node: t.Node): node is t.ImportDeclaration =>
  node.type === 'ImportDeclaration' && node.source.value === 'vue' && node.importKind !== 'type'

export class VueImports {
  /** What is to be added, by Vue's name. */
  private readonly added = new Map<string, string>()
  private readonly locals = new Map<string, string>()

  constructor(
    private readonly tree: Tree,
    private readonly layout: Layout,
  ) {}

  localName(name: string): string {
    if (!this.locals.has(name)) this.locals.set(name, this.importedAs(name) ?? this.add(name))
    return this.locals.get(name) as string
  }

  private add(name: string): string {
    let free = name
    for (let count = 1; this.isTaken(free); count++) free = `vue${capitalize(name)}${count > 1 ? count : ''}`
    // A tag in lower case would read as an element.
    this.added.set(name, /^[A-Z]/.test(name) ? capitalize(free) : free)
    return this.added.get(name) as string
  }

  /** A tag that is no variable, such as `<Transition>`, does not take the name. */
  private isTaken(name: string): boolean {
    return this.tree.parents.named(name).some(({ type }) => type === 'Identifier')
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
    if (this.added.size === 0) return
    const { layout, tree } = this
    const { body } = tree.program
    const names = (as: string): string[] =>
      [...this.added].sort().map(([name, local]) => (name === local ? name : name + as + local))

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
    const semicolon = body.some(({ end }) => layout.text[(end as number) - 1] === ';') ? ';' : ''
    const position = this.top()
    const gap = body[0].type === 'ImportDeclaration' ? '' : layout.lineEnd
    const line = `${start}${layout.quote('vue')}${requires ? ')' : ''}${semicolon}`
    const indent = layout.startsLine(position) ? layout.indentAt(position) : ''
    rewriter.replace({ start: position, end: position }, [line + layout.lineEnd + gap + indent])
  }
}
