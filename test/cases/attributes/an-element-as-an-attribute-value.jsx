const Icon = {
  props: ['icon'],
  render() {
    return this.icon
  },
}

export default {
  render() {
    return (
      <p>
        <Icon icon=<u /> />
      </p>
    )
  },
}

export const spec = {
  name: 'an element as an attribute value',
  html: '<p><u></u></p>',
}
