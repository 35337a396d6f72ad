import Vue from 'vue'
import Component from 'vue-class-component'

@Component
export default class Counter extends Vue {
  total = 0

  add(): void {
    this.$emit('count', ++this.total)
  }

  render(): Vue.VNode {
    return <button onClick={this.add}>Count</button>
  }
}
