const List = {
  props: ['items'],
  setup(props, { slots }) {
    return () => (
      <section>
        <h3>{slots.title()}</h3>
        {props.items.map((item) => (
          <p key={item}>{slots.default({ item })}</p>
        ))}
      </section>
    )
  },
}

export default {
  render() {
    return (
      <List items={['oak', 'ash']} v-slots={{ title: () => 'Timber' }}>
        {({ item }) => <b>{item}</b>}
      </List>
    )
  },
}
