export default {
  data: () => ({ tag: 'div', on: true }),
  render() {
    const kept = <b v-once />
    return (
      <section>
        <component is={this.tag}>{this.on && kept}</component>
      </section>
    )
  },
}

export const spec = {
  name: 'a kept vnode can be removed after it was mounted again',
  vue: 'any',
  steps: [
    ['set', 'tag', 'p'],
    ['set', 'on', false],
  ],
  html: '<section><p></p></section>',
}
