import { Counter, log } from 'fixtures'

export default {
  data: () => ({ tag: 'div', n: 1 }),
  render() {
    const kept = (
      <b v-once onClick={() => log('click')}>
        {this.n}
        <Counter />
      </b>
    )
    return (
      <section>
        {this.tag && (
          <component is={this.tag} id={this.n}>
            {kept}
          </component>
        )}
        <i />
      </section>
    )
  },
}

export const spec = {
  name: 'kept content is drawn again when the element around it is replaced',
  vue: 'any',
  steps: [
    ['set', 'tag', 'p'],
    ['set', 'n', 2],
    ['set', 'n', 3],
    ['set', 'tag', 'div'],
    ['set', 'n', 4],
    ['click', 'button'],
  ],
  html: '<section><div id="4"><b>3<button>1</button></b></div><i></i></section>',
  log: ['click'],
}
