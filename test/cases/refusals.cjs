// Source that cannot mean anything gets a message that names the cause, with a code frame at the place.
const { refusal, all } = require('../support/define.cjs')

const at2 = (jsx) => `export default { render() { return <div>\n${jsx}\n</div> } }`

module.exports = all({ vue: 'any' }, [
  refusal('vModel on a call', at2('<input vModel={this.get()} />'), /assign/i, 2),
  refusal('vModel with no value', at2('<input vModel />'), /model/i, 2),
  refusal('vModel on a constant', `const s = ''; ${at2('<input vModel={s} />')}`, /const/i, 2),
  refusal('vModel on a file input', at2('<input type="file" vModel={this.f} />'), /file/i, 2),
  refusal('vModel on a div', at2('<div vModel={this.s} />'), /input|component/i, 2),
  refusal('v-else with no v-if', at2('<b v-else />'), /v-if/, 2),
  refusal('v-for', at2('<b v-for={item in this.items} />'), /\.map/, 2),
  refusal('v-html with children', at2('<b v-html={this.s}>x</b>'), /child/i, 2),
  refusal('a misspelt option', at2('<b />'), /injectH/, 0, { options: { injecth: true } }),
  refusal('nesting past the limit', at2('<b>'.repeat(300) + '</b>'.repeat(300)), /nest|deep/i, 0),
])
