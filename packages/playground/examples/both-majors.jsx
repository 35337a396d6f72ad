// This is Vue 2 JSX. With `vue2Syntax` it runs on either major.
// "After hewn migrate" shows it as Vue 3 JSX.
const Panel = ({ slots }) => (
  <section>
    <h3>{slots().title}</h3>
    {slots().default}
  </section>
)

export default {
  data: () => ({ n: 0 }),
  render() {
    return (
      <Panel>
        <span slot="title" domPropsInnerHTML="One <em>source</em>" />
        <button {...{ on: { click: () => this.n++ } }}>Clicks: {this.n}</button>
      </Panel>
    )
  },
}
