const button = (data) => (
  <button type="button" {...data}>
    Count
  </button>
)

export const Greeter = {
  data: () => ({ form: { name: '' }, count: 0 }),
  render() {
    return (
      <main>
        <input vModel_trim={this.form.name} />
        {button({ on: { click: () => this.count++ } })}
        <output>
          Hello {this.form.name} {this.count}
        </output>
      </main>
    )
  },
}
