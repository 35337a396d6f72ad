import Greeting from './Greeting'

const Toolbar = ({ slots }) => <p>{slots().field}</p>

export default {
  data: () => ({ name: '', count: 0 }),
  render(h) {
    return (
      <main>
        <Toolbar>
          <input slot="field" vModel={this.name} />
        </Toolbar>
        {h('button', { on: { click: () => this.count++ } }, 'Count')}
        <Greeting propsName={this.name} {...{ props: { count: this.count } }} />
      </main>
    )
  },
}
