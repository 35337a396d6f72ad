export default {
  name: 'Panel',
  props: { title: { type: String, required: true } },
  render() {
    return (
      <section class="panel">
        <header class="row">
          <h2>{this.title}</h2>
          {this.$slots.actions}
        </header>
        {this.$slots.default}
      </section>
    )
  },
}
