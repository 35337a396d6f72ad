import Greeting from './Greeting'

const button = (onClick) => <button vOn:click_prevent={onClick}>Count</button>

export default {
  data: () => ({ form: { name: '' }, count: 0 }),
  render() {
    return (
      <main>
        <input vModel_trim={this.form.name} />
        {button(() => this.count++)}
        <Greeting name={this.form.name} count={this.count} />
      </main>
    )
  },
}
