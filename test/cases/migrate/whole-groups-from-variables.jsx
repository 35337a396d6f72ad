import { log } from 'fixtures'

const attrs = { title: 't' }
const on = { click: () => log('on') }

export default {
  render() {
    return (
      <main>
        <a attrs={attrs} on={on} />
        <b on={this.$options.absent} {...{ attrs: { ...attrs, id: 'b' } }} />
      </main>
    )
  },
}

export const spec = {
  name: 'whole groups from variables',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['clickAll']],
  html: '<main><a title="t"></a><b id="b" title="t"></b></main>',
  log: ['on'],
}
