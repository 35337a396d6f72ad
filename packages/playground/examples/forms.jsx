export default {
  data: () => ({ form: { cups: 1, size: 'small', extras: [] } }),
  render() {
    const { form } = this
    return (
      <div>
        <label>
          Cups <input type="range" max="9" vModel_number={form.cups} />
        </label>
        <select aria-label="Size" vModel={form.size}>
          <option>small</option>
          <option>large</option>
        </select>
        {['milk', 'sugar'].map((extra) => (
          <label key={extra}>
            <input type="checkbox" value={extra} vModel={form.extras} />
            {extra}
          </label>
        ))}
        <pre v-text={form} />
      </div>
    )
  },
}
