// Cases whose module is too large to write out.
const DEPTH = 300

module.exports = [
  {
    group: 'refusals',
    name: 'nesting past the limit',
    vue: 'any',
    source: `export default { render() { return <div>\n${'<b>'.repeat(DEPTH)}${'</b>'.repeat(DEPTH)}\n</div> } }`,
    error: /nest|deep/i,
  },
]
