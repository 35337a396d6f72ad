const { deepStrictEqual } = require('node:assert')

/** A Babel plugin that fails if, after the traversal, Babel's scope lacks a variable or a use of one. */
module.exports = () => ({
  post({ path: program }) {
    const faults = []
    program.traverse({
      BindingIdentifier(path) {
        const isDeclared = path.parentPath.isVariableDeclarator() || path.parentPath.isModuleSpecifier()
        if (isDeclared && path.key !== 'exported' && !path.scope.getBinding(path.node.name))
          faults.push(`${path.node.name} is not declared`)
      },
      ReferencedIdentifier({ node, scope }) {
        const binding = scope.getBinding(node.name)
        if (binding && !binding.referencePaths.some((path) => path.node === node))
          faults.push(`a use of ${node.name} is not recorded`)
      },
    })
    deepStrictEqual(faults, [])
  },
})
