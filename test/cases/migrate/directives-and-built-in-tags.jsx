import { Shell, log } from 'fixtures'

const note = (_, { value }) => log(value)

export default {
  data: () => ({ on: false }),
  directives: { 'my-note': note },
  render() {
    return (
      <p vMyNote title={String(this.on)}>
        <keep-alive>
          <Shell />
        </keep-alive>
        <transition-group name="row" onEnter={(el) => this.$nextTick(() => log(el.classList.contains('row-enter')))}>
          {this.on && <i key="a" />}
        </transition-group>
      </p>
    )
  },
}

export const spec = {
  name: 'directives and built-in tags',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['set', 'on', true], ['settle']],
  html: '<p title="true"><aside></aside><span><i></i></span></p>',
  log: ['true', 'true', 'true'],
}
