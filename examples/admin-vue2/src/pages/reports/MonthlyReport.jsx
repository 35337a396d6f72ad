export default {
  name: 'MonthlyReport',
  props: { months: { type: Array, required: true }, measure: { type: String, required: true } },
  render() {
    const values = this.months.map((month) => month[this.measure])
    const most = Math.max(...values)
    return (
      <figure>
        <svg width={400} height={90} viewBox="0 0 400 90">
          {this.months.map(({ month }, index) => (
            <g key={month} transform={`translate(0 ${index * 30})`}>
              <text y={16}>{month}</text>
              <rect x={90} width={(values[index] / most) * 300} height={20} fill="#409eff" />
            </g>
          ))}
        </svg>
        <figcaption>Total: {values.reduce((sum, value) => sum + value, 0)}</figcaption>
      </figure>
    )
  },
}
