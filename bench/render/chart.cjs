const COLOURS = { rival: '#9aa0a6', Hewn: '#1a7f5a' }
const [LEFT, WIDTH, ROW] = [250, 400, 38]

/** An SVG of `{ label, rival, Hewn }` rows, whose values are speeds as multiples of the template's. */
function chart(rows) {
  const scale = WIDTH / Math.max(...rows.map((row) => row.Hewn), 1)
  const height = rows.length * ROW + 64
  const bars = rows.flatMap((row, index) => {
    const top = 50 + index * ROW
    const bar = (tool, y) =>
      `<rect x="${LEFT}" y="${y}" width="${(row[tool] * scale).toFixed(1)}" height="13" fill="${COLOURS[tool]}"/>` +
      `<text x="${(LEFT + row[tool] * scale + 5).toFixed(1)}" y="${y + 11}">${row[tool].toFixed(2)}×</text>`
    return [
      `<text x="${LEFT - 10}" y="${top + 18}" text-anchor="end">${row.label}</text>`,
      bar('rival', top),
      bar('Hewn', top + 15),
    ]
  })
  const line = (LEFT + scale).toFixed(1)
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${height}" font-family="sans-serif" font-size="12" fill="#222">
<rect width="720" height="${height}" fill="#fff"/>
<text x="10" y="20" font-weight="bold">Update speed in Chromium, as a multiple of the template's</text>
<rect x="440" y="10" width="12" height="12" fill="${COLOURS.rival}"/><text x="457" y="20">Vue's own JSX</text>
<rect x="560" y="10" width="12" height="12" fill="${COLOURS.Hewn}"/><text x="577" y="20">Hewn, optimize</text>
<path d="M${line} 44V${height - 12}" stroke="#bbb" stroke-dasharray="3"/><text x="${line}" y="40" text-anchor="middle">template</text>
${bars.join('\n')}
</svg>
`
}

module.exports = { chart }
