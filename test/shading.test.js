// What `optimize` tells tools that it reuses, such as the playground's shading, against the vnodes that really are.
const { transform } = require('@hewn/compiler')
const { bothHosts } = require('./support/hosts.cjs')
const { vuesToRun } = require('./support/quick.cjs')
const { createStage } = require('./support/stage.cjs')

/** Each tag stands once. The second item is the tags that are reused, for Vue 2 and then for Vue 3 if they differ. */
const SAMPLES = [
  ['<p><b>{this.n}</b></p>', 'p b'],
  ['<p style={this.look}><b style={{ top: this.n }} /></p>', 'p b'],
  ['<p style={[this.look, { left: 0 }]} class={this.look}><b /></p>', 'p b'],
  ['<p><b>{this.words}</b></p>', 'p b'],
  ['<p><b>{[this.n, this.n]}</b><u><i /></u></p>', 'u i'],
  ['<p><Shell a={{ b: 1 }} /><u><i /></u></p>', 'u i'],
  ['<p><Shell a={[this.n]} /><Card a={() => 1} /><Probe a={this.look} /></p>', 'Probe'],
  ['<p><b>{this.icon()}</b><u><i /></u></p>', 'u i'],
  ['<p><input vModel={this.text} /><textarea value={this.text} /></p>', 'p input textarea'],
  ['<p><input type="checkbox" vModel={this.text} /><u><i /></u></p>', 'u i'],
  ['<ul>{this.words.map((word) => <li key={word}><b>{word}</b></li>)}</ul>', 'li b'],
  ['<Card><ul>{this.words.map((word) => <li key={word}><b /></li>)}</ul></Card>', '', 'li b'],
  ['<Card><ul class="a">{this.words.map((word) => <li key={word}><b /></li>)}</ul></Card>', 'li b'],
  ['<p><Plain n={this.n} /></p>', '', 'p Plain'],
  ['<><p><b /></p></>', ''],
]

const sourceOf = (jsx) => `import { Card, Probe, Shell } from 'fixtures'
  ${jsx.includes('Plain') ? 'const Plain = (given) => <nav class="a"><em><q /></em></nav>' : ''}
  export default {
    data: () => ({ n: 1, text: 'a', words: ['a'], look: { top: 0 } }),
    methods: { icon() { return <s /> } },
    render() { return <main><hr />${jsx}</main> },
  }`

describe.each(vuesToRun('vue', 'vue3'))('on %s', (vue) => {
  const stage = createStage(vue)
  const options = { vue: stage.major, optimize: true }

  /** The vnodes that two renders in a row share, by their tags. */
  async function reusedTags(source) {
    const seen = []
    let names
    function visit(vnode, all) {
      if (!vnode || typeof vnode !== 'object') return all
      all.push(vnode)
      if (Array.isArray(vnode.children)) for (const child of vnode.children) visit(child, all)
      return visit(vnode.componentInstance?._vnode ?? vnode.component?.subTree, all)
    }
    function root(fixtures) {
      names = new Map(Object.entries(fixtures).map(([name, component]) => [component, name]))
      const component = stage.evaluate(bothHosts.compile(source, { options }), { fixtures }).default
      function render() {
        seen.push(visit(this._vnode ?? this.$.subTree, []))
        this.$forceUpdate()
      }
      return { ...component, methods: { ...component.methods, render } }
    }
    await stage.play(root, Array(3).fill(['call', 'render']))
    const typeOf = (vnode) => vnode.componentOptions?.Ctor.extendOptions ?? vnode.tag ?? vnode.type
    const nameOf = (type) => names.get(type) ?? type?.name ?? type
    return seen[2].filter((vnode) => seen[1].includes(vnode)).map((vnode) => nameOf(typeOf(vnode)))
  }

  test.each(SAMPLES.map(([jsx, two, three = two]) => [jsx, stage.major === 2 ? two : three]))(
    '%s',
    async (jsx, tags) => {
      const source = sourceOf(jsx)
      const lines = source.split('\n')
      const shaded = transform(source, options)
        .reuse.filter(({ reason }) => !reason)
        .map(({ loc: { start } }) => lines[start.line - 1].slice(start.column).match(/\w+/)[0])
      expect(await reusedTags(source)).toEqual(expect.arrayContaining(shaded))
      expect(shaded.filter((tag) => !['hr', 'em', 'q'].includes(tag)).join(' ')).toBe(tags)
    },
  )
})
