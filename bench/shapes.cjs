// Generated files, each of which has many of one thing.
const lines = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n')
const inRender = (body) => `export default { render() {\n${body}\n} }`

function manyElements(count) {
  const row = (n) =>
    `<li class="row" id="r${n}" {...this.extra} onClick={() => this.pick(${n})} title={this.titles[${n}]}>Row {this.rows[${n}]}</li>`
  return inRender(`return <ul>\n${lines(count, row)}\n</ul>`)
}

/** A plugin that turns `icon(name)` into `<i class={name} />`, as a macro does. */
const makesJsx = ({ types: t }) => ({
  visitor: {
    CallExpression(path) {
      if (path.node.callee.name !== 'icon') return
      const attribute = t.jsxAttribute(t.jsxIdentifier('class'), t.jsxExpressionContainer(path.node.arguments[0]))
      path.replaceWith(t.jsxElement(t.jsxOpeningElement(t.jsxIdentifier('i'), [attribute], true), null, []))
    },
  },
})

const SHAPES = {
  'elements that a plugin makes': (count) =>
    inRender(`const all = []\n${lines(count, (n) => `all.push(icon(this.names[${n}]))`)}\nreturn all`),
  'returns in one render': (count) =>
    inRender(lines(count, (n) => `if (this.step === ${n}) return <p id="p${n}"><b>Step</b> {this.titles[${n}]}</p>`)),
  'small helpers': (count) => lines(count, (n) => `export const part${n} = (text) => <b title={text}>{text}</b>`),
  'helpers that each use an import': (count) =>
    lines(count, (n) => `import Icon${n} from './icon${n}'\nexport const icon${n} = () => <Icon${n} />`),
  'functional components': (count) =>
    lines(count, (n) => `export const Part${n} = ({ props }) => <Box title={props.title}>{props.text}</Box>`),
  'methods of one component': (count) =>
    `export default { methods: {\n${lines(count, (n) => `part${n}(h) { return <input vModel={this.form.f${n}} /> },`)}\n} }`,
}

module.exports = { makesJsx, manyElements, SHAPES }
