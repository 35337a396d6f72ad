// When, in Babel's traversal, each step of a file happens.
import type { NodePath, PluginPass, Visitor } from '@babel/core'
import {
  checkDepth,
  collectInto,
  hasScriptWork,
  isJsx,
  isSite,
  mayBeTooDeep,
  readTree,
  withoutJsx,
  type Diagnostic,
} from '@hewn/compiler-core'
import { FilePass, type Config } from './file-pass.js'
import type { Neighbours } from './neighbours.js'
import { findOutermost } from './paths.js'
import { throwErrors } from './report.js'

export interface Work {
  readonly config: Config
  readonly neighbours: Neighbours
  /** Set once the file is found to have JSX. */
  pass?: FilePass
}

export interface State extends PluginPass {
  /** Absent if Hewn is listed twice, and the other one has the file. */
  work?: Work
}

/** Gives nothing for a file that has no work so far. */
function open(work: Work, { file }: State): FilePass | undefined {
  const tree = readTree(file.path.node)
  const { settings } = work.config
  const hasJsx = tree.jsxRoots.length > 0
  if (!hasJsx && !hasScriptWork(tree, file.code ?? '', file.opts.filename ?? '', settings)) return undefined
  const tooDeep: Diagnostic[] = []
  if (hasJsx && mayBeTooDeep(tree.parents.height)) checkDepth(tree.program, collectInto(tooDeep))
  throwErrors(tooDeep, file)
  const config = hasJsx ? work.config : { ...work.config, settings: withoutJsx(settings) }
  return (work.pass = new FilePass(file, tree, work.neighbours, config))
}

export function compileAtOnce(work: Work, state: State): void {
  open(work, state)?.compileAll()
}

function enterProgram(program: NodePath, state: State): void {
  const { work } = state
  if (!work || work.pass) return
  if (work.neighbours.isAlone) {
    // No other plugin needs the traversal, so compile now and skip it.
    compileAtOnce(work, state)
    return program.skip()
  }
  // Hot reload moves JSX, and must do so before other plugins rewrite the variables around it.
  if (work.config.settings.hmr && !work.neighbours.visitsJsx) return compileAtOnce(work, state)
  const pass = open(work, state)
  pass?.start()
  pass?.finish()
  pass?.protectSites()
}

function leaveSite(site: NodePath, state: State): void {
  const { work } = state
  // The items of an array are compiled together, and JSX inside other JSX with that.
  const isPart = (): boolean =>
    (isJsx(site.node) && site.parent.type === 'ArrayExpression') || !!site.findParent(({ node }) => isJsx(node))
  if (!work || !isSite(site.node) || isPart()) return
  // This JSX is the first in the file, and another plugin has made it.
  if (!work.pass) for (const statement of open(work, state)?.start() ?? []) site.requeue(statement)
  work.pass?.compileOnExit(site)
}

function leaveArray(array: NodePath, state: State): void {
  state.work?.pass?.onDemand.unshare(array.node)
  leaveSite(array, state)
}

/**
 * Other plugins visit the JSX inside an expression now, but the code around that JSX only after it is compiled. The
 * compiler recognises arrows, spreads and methods by their syntax, so those must stay as written until then.
 */
function visitOnlyJsx(holder: NodePath, { work }: State): void {
  if (!work) return
  holder.skipKey(holder.isJSXSpreadAttribute() ? 'argument' : 'expression')
  for (const jsx of findOutermost(holder, isJsx)) holder.requeue(jsx)
}

export const createVisitor = (): Visitor<State> => ({
  Program: {
    enter: enterProgram,
    // Another plugin may have kept the traversal from some of the JSX.
    exit: (_, { work }) => work?.pass?.compileRest(),
  },
  JSXExpressionContainer: visitOnlyJsx,
  JSXSpreadAttribute: visitOnlyJsx,
  JSXSpreadChild: visitOnlyJsx,
  JSXElement: { exit: leaveSite },
  JSXFragment: { exit: leaveSite },
  ArrayExpression: { exit: leaveArray },
})
