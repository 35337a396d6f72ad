// One module in two forms, which differ only in the function that defines its components.
const babel = require('@babel/core')
const { types: t, template } = babel

const rewrite = (source, visitor, ts) =>
  babel.transformSync(source, {
    babelrc: false,
    configFile: false,
    parserOpts: { plugins: ['jsx', ...(ts ? ['typescript'] : [])] },
    generatorOpts: { jsescOption: { minimal: true } },
    plugins: [() => ({ visitor })],
  }).code

const optionOf = (options, name) => options.properties.find(({ key }) => key?.name === name)

/** The component keeps its state and its options, and hands itself to a child that has its render. */
function splitRender(path, render) {
  const renderPath = path.get('properties').find(({ node }) => node === render)
  renderPath.traverse({
    Function(inner) {
      if (!inner.isArrowFunctionExpression()) inner.skip()
    },
    ThisExpression: (self) => void self.replaceWith(t.identifier('vm')),
    JSXIdentifier: ({ node }) => void (node.name === 'this' && (node.name = 'vm')),
  })
  const registries = ['components', 'directives'].flatMap((name) => optionOf(path.node, name) ?? [])
  const draw = render.value ?? t.arrowFunctionExpression([], render.body)
  const inner = template.expression.ast`DEFINE(({ vm }) => ${draw}, { props: ['vm'] })`
  inner.arguments[1].properties.push(...registries)
  path.node.properties = path.node.properties.filter((one) => one !== render && !registries.includes(one))
  const outer = template.expression.ast`{ Inner: ${inner}, render() { return $h(this.$options.Inner, { vm: this }) } }`
  path.node.properties.push(...outer.properties)
}

/** Gives nothing for a module whose default export has no render of its own. */
function toDefinable(source, ts) {
  let isChanged = false
  function change(path) {
    let options = path.get('declaration')
    if (options.isCallExpression()) options = options.get('arguments.0')
    const around = (inner) =>
      template.expression.ast`{ Inner: DEFINE(${inner}), render() { return $h(this.$options.Inner) } }`
    const [render, setup] = ['render', 'setup'].map(
      (name) => options?.isObjectExpression() && optionOf(options.node, name),
    )
    if (render) splitRender(options, render)
    else if (setup) path.node.declaration = around(options.node)
    else if (path.get('declaration').isArrowFunctionExpression())
      path.node.declaration = around(t.arrowFunctionExpression([], options.node))
    else return
    isChanged = true
    path.stop()
  }
  const code = rewrite(source, { ExportDefaultDeclaration: change }, ts)
  return isChanged ? `import { h as $h } from 'vue'\n${code}` : undefined
}

const definedWith = (name, source) => `import { ${name} as DEFINE } from 'vue'\n${source}`

/**
 * In Vapor an element lives as long as its place in the source and its key. Vnodes do the same if that place is part of
 * the key. `isWanted` is asked about each tag.
 */
function withSiteKeys(source, isWanted) {
  let sites = 0
  return rewrite(source, {
    JSXFragment(path) {
      if (!isWanted('')) return
      const name = () => t.jsxIdentifier('Fragment')
      path.replaceWith(t.jsxElement(t.jsxOpeningElement(name(), []), t.jsxClosingElement(name()), path.node.children))
    },
    JSXOpeningElement({ node, parentPath }) {
      if (!isWanted(node.name.name === 'Fragment' ? '' : node.name.name)) return
      const key = node.attributes.find(({ name }) => name?.name === 'key')
      // Rows with one key and several tags would garble a list of vnodes.
      if (
        !key &&
        /^Tag\d/.test(node.name.name) &&
        !parentPath.parentPath.isJSX() &&
        !parentPath.parentPath.isConditional()
      )
        return
      const site = t.stringLiteral(`site${sites++} `)
      if (key) key.value = t.jsxExpressionContainer(t.binaryExpression('+', site, key.value.expression ?? key.value))
      else node.attributes.push(t.jsxAttribute(t.jsxIdentifier('key'), site))
    },
  })
}

module.exports = { definedWith, toDefinable, withSiteKeys }
