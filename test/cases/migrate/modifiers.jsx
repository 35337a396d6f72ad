import { Card, log } from 'fixtures'

const tool = {
  name: 'saw',
  use() {
    log(this.name)
  },
}

const { absent } = tool

export default {
  render() {
    return (
      <main>
        <p onClick={() => log('outer')}>
          <a vOn:click_stop_prevent={tool.use} />
          <b vOn:click_stop={absent} />
          <input vOn:keyup_enter_ctrl={log} vOn:keydown_enter={this.$options.absent} />
          <Card vOn:click_native_stop />
        </p>
      </main>
    )
  },
}

export const spec = {
  name: 'modifiers',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['click', 'a'],
    ['click', 'b'],
    ['click', 'article'],
    ['key', 'input', 'Enter'],
    ['key', 'input', 'Enter', { ctrlKey: true }],
  ],
  log: ['saw', 'prevented', 'keyup'],
}
