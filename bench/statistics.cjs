/** Noise only ever adds time, so a low quantile is the steadiest estimate. */
const quantile = (samples, share = 0.2) => [...samples].sort((a, b) => a - b)[Math.floor((samples.length - 1) * share)]

/** The items in an order that differs with each turn, so that none always follows the same neighbour. */
function reorder(items, turn) {
  const left = [...items]
  return items.map(() => {
    const [item] = left.splice(turn % left.length, 1)
    turn = Math.floor(turn / (left.length + 1))
    return item
  })
}

const ratio = (value) => `${value.toFixed(2)}×`

function printTable(title, rows) {
  const columns = Object.keys(rows[0])
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => row[column] ?? ''))]
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`)
}

module.exports = { printTable, quantile, ratio, reorder }
