import { log } from 'fixtures'

const Pager = {
  props: ['id', 'pageSize'],
  emits: ['update:pageSize'],
  render() {
    return (
      <a id={this.id} onClick={() => this.$emit('update:pageSize', this.pageSize + 1)}>
        {this.pageSize}
      </a>
    )
  },
}
const dashed = { 'onUpdate:page-size': log }

export default {
  data: () => ({ n: 0 }),
  render() {
    return (
      <p>
        <Pager id="a" v-model:page-size={this.n} onUpdate:page-size={log} />
        <Pager id="b" onUpdate:pageSize={log} v-model:page-size={this.n} />
        <Pager id="c" v-model:pageSize={this.n} onUpdate:page-size={log} />
        <Pager id="d" v-model={[this.n, 'page-size']} {...dashed} />
        <Pager id="e" v-model:page-size={this.n} vOn={{ 'update:page-size': log }} />
      </p>
    )
  },
}

export const spec = {
  name: 'a dashed v-model argument beside the user’s own listener',
  vue: 3,
  steps: [
    ['click', '#a'],
    ['click', '#b'],
    ['click', '#c'],
    ['click', '#d'],
    ['click', '#e'],
  ],
  html: '<p><a id="a">5</a><a id="b">5</a><a id="c">5</a><a id="d">5</a><a id="e">5</a></p>',
  log: ['1', '2', '3', '4', '5'],
}
