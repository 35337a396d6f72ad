// From text to a tree that the stages can safely recurse over.
import type * as t from '@babel/types'
import { checkDepth, mayBeTooDeep } from '@hewn/compiler-core/check/depth'
import { readTree } from '@hewn/compiler-core/compilation'
import { collectInto, type Diagnostic } from '@hewn/compiler-core/diagnostics'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { toFindings, type Finding } from './findings.js'
import { parseWithOxc, type OxcParser } from './oxc/index.js'
import { parse, type Language } from './parse.js'

export interface Source {
  /** With no byte order mark, which would count as a column. */
  readonly text: string
  readonly tree: Tree
  readonly comments: readonly t.Comment[]
}

/** Gives the source, or the reason that it cannot be read. */
export function read(written: string, language: Language, oxc?: OxcParser): Source | Finding {
  const text = written.replace(/^\uFEFF/, '')
  const file = (oxc && parseWithOxc(text, language, oxc)) ?? parse(text, language)
  if (!('program' in file)) return file
  const tree = readTree(file.program)
  const tooDeep: Diagnostic[] = []
  if (tree.jsxRoots.length > 0 && mayBeTooDeep(tree.parents.height)) checkDepth(tree.program, collectInto(tooDeep))
  return toFindings(tooDeep).at(0) ?? { text, tree, comments: file.comments ?? [] }
}
