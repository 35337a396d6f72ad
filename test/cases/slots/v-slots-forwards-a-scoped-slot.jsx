const Col = {
  render() {
    return <p>{this.$slots.default || this.$scopedSlots.default({ t: 'a' })}</p>
  },
}
const Whole = {
  render() {
    return <Col v-slots={this.$scopedSlots} />
  },
}
const Spread = {
  render() {
    return <Col v-slots={{ ...this.$scopedSlots }} />
  },
}
const Rest = {
  render() {
    return <Col v-slots={{ default: (...all) => this.$scopedSlots.default(...all) }} />
  },
}
const Default = {
  render() {
    return <Col>{{ default: (props = {}) => this.$scopedSlots.default(props) }}</Col>
  },
}
const Functional = ({ scopedSlots }) => <Col v-slots={scopedSlots} />

export default {
  render() {
    return (
      <div>
        {[Whole, Spread, Rest, Default, Functional].map((Wrap) => (
          <Wrap scopedSlots={{ default: ({ t }) => <b>{t}</b> }} />
        ))}
      </div>
    )
  },
}

export const spec = {
  name: 'v-slots forwards a scoped slot',
  html: '<div><p><b>a</b></p><p><b>a</b></p><p><b>a</b></p><p><b>a</b></p><p><b>a</b></p></div>',
}
