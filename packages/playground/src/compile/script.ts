// The compiled code as the sandbox runs it: CommonJS, with calls that let it stop an endless loop and place a `throw`.
import type { PluginObj, types } from '@babel/core'
import { TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import { PROBES } from '../sandbox/protocol.js'

export interface Script {
  text: string
  /** From the text to the source. */
  map: TraceMap
}

function addProbes({ types: t }: { types: typeof types }): PluginObj {
  const probe = (name: string, { loc }: types.Node, ...values: types.Expression[]): types.Expression =>
    t.callExpression({ ...t.identifier(name), loc }, values)

  function startWith(name: string, node: types.Loop | types.Function): void {
    const { body } = node
    const block = t.isBlockStatement(body)
      ? body
      : t.blockStatement([t.isExpression(body) ? t.returnStatement(body) : body])
    block.body.unshift(t.expressionStatement(probe(name, node)))
    node.body = block
  }

  return {
    visitor: {
      // No bundler fills it in, and a function cannot hold it.
      MetaProperty: (path) => void (path.node.meta.name === 'import' && path.replaceWith(t.objectExpression([]))),
      Loop: { exit: ({ node }) => startWith(PROBES.loop, node) },
      Function: { exit: ({ node }) => startWith(PROBES.call, node) },
      ThrowStatement: { exit: ({ node }) => void (node.argument = probe(PROBES.throw, node, node.argument)) },
    },
  }
}

export function toScript(code: string, map: EncodedSourceMap): Script {
  const result = Babel.transform(code, {
    plugins: [addProbes, 'transform-dynamic-import', 'transform-export-namespace-from', 'transform-modules-commonjs'],
    inputSourceMap: map as never,
    sourceMaps: true,
    compact: false,
  })
  return { text: result?.code ?? '', map: new TraceMap(result?.map as EncodedSourceMap) }
}
