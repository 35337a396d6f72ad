// The file as it will be once the edits are applied, which the text transform never has as a tree.
import type * as t from '@babel/types'
import type { Edit } from '../../generate/edit.js'
import { codeKeys, fieldOf } from '../../syntax/children.js'
import { declaredBy, declaredIn, isScope } from '../../syntax/declarations.js'
import { isFunction } from '../../syntax/nodes.js'
import { isAssignable } from './variables.js'

export interface Scope {
  readonly parent: Scope | undefined
  /** Whether each variable can be assigned to. */
  readonly variables: ReadonlyMap<string, boolean>
  /** The function or the block of the user's at whose start all those variables can be named. */
  readonly holder: t.Function | t.BlockStatement | undefined
  /** The function that it is in. */
  readonly fn: t.Node | undefined
}

export interface Place {
  readonly node: t.Node
  readonly parent: t.Node
  readonly key: string
  /** Absent at the top of the module. */
  readonly scope: Scope | undefined
}

export const declaringScope = (name: string, scope: Scope | undefined): Scope | undefined =>
  !scope || scope.variables.has(name) ? scope : declaringScope(name, scope.parent)

export class CompiledTree {
  private readonly edits = new Map<t.Node, Edit[]>()
  private readonly absorbed = new Set<t.Node>()
  /** A wrapper holds its node, so the second visit of that node must not lead to the wrapper again. */
  private readonly open = new Set<Edit>()

  constructor(edits: readonly Edit[]) {
    for (const edit of edits) {
      if (!this.edits.has(edit.node)) this.edits.set(edit.node, [])
      this.editsOf(edit.node).push(edit)
      if (edit.kind === 'replace') for (const node of edit.absorbs ?? []) this.absorbed.add(node)
    }
  }

  editsOf(node: t.Node): Edit[] {
    return this.edits.get(node) ?? []
  }

  /** Calls `visit` with what stands for the node, if anything does. Gives whether it did. */
  visitSubstitute(node: t.Node, visit: (code: t.Node, isReplacement: boolean) => void): boolean {
    const left = this.edits.get(node)?.filter((edit) => !this.open.has(edit))
    const edit = left?.find((one) => one.kind === 'wrap') ?? left?.find((one) => one.kind === 'replace')
    if (!edit) return false
    this.open.add(edit)
    visit(edit.kind === 'wrap' ? edit.wrapper : edit.replacement, edit.kind === 'replace')
    this.open.delete(edit)
    return true
  }

  /** `visit` also gets the statements and parameters that edits add, and `undefined` for a gap. */
  forEachChild({ node, parent, scope: outer }: Place, visit: (child: Place | undefined) => void): void {
    const edits = this.editsOf(node)
    const isBody = node.type === 'BlockStatement' && isFunction(parent)
    const ofBody = isScope(node) && !isBody ? this.scopeOf(node, parent, outer) : outer
    const ofHead = isFunction(node) ? { ...(ofBody as Scope), holder: undefined } : ofBody
    for (const edit of edits) {
      const added = 'statement' in edit ? edit.statement : 'parameter' in edit ? edit.parameter : undefined
      if (added) visit({ node: added, parent: node, key: edit.kind, scope: ofBody })
    }
    for (const key of codeKeys(node)) {
      const field = fieldOf(node, key)
      for (const child of Array.isArray(field) ? field : [field]) {
        if (!child) visit(undefined)
        else if (!this.absorbed.has(child))
          visit({ node: child, parent: node, key, scope: key === 'body' ? ofBody : ofHead })
      }
    }
  }

  /** A function and its body make one scope. */
  private scopeOf(node: t.Node, parent: t.Node, outer: Scope | undefined): Scope {
    const variables = new Map<string, boolean>()
    const declared = declaredIn(node, parent)
    if (isFunction(node) && node.body.type === 'BlockStatement') declared.push(...declaredIn(node.body, node))
    for (const edit of this.editsOf(node)) {
      if ('statement' in edit) declared.push(...declaredBy(edit.statement))
      if ('parameter' in edit) variables.set(edit.parameter.name, false)
    }
    for (const one of declared) variables.set(one.identifier.name, isAssignable(one))
    const canHold = typeof node.start === 'number' && (isFunction(node) || node.type === 'BlockStatement')
    return { parent: outer, variables, holder: canHold ? node : undefined, fn: isFunction(node) ? node : outer?.fn }
  }
}
