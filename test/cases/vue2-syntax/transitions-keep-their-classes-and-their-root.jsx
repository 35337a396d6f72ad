import { log } from 'fixtures'

export default {
  data: () => ({ on: false }),
  render() {
    return (
      <main>
        <transition name="fade" onEnter={(el) => this.$nextTick(() => log(el.classList.contains('fade-enter')))}>
          {this.on && <b />}
        </transition>
        <transition enter-class="from" onEnter={(el) => this.$nextTick(() => log(el.classList.contains('from')))}>
          {this.on && <u />}
        </transition>
        <transition-group>
          <i key="a" />
        </transition-group>
      </main>
    )
  },
}

export const spec = {
  name: 'transitions keep their classes and their root',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['set', 'on', true], ['settle']],
  html: '<main><b></b><u></u><span><i></i></span></main>',
  log: ['true', 'true'],
}
