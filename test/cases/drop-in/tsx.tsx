interface Row {
  id: number
}

const rows: Row[] = [{ id: 1 }]

export default {
  render(): unknown {
    return (
      <ul>
        {rows.map((row: Row) => (
          <li key={row.id}>{row.id as number}</li>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'TSX',
  html: '<ul><li>1</li></ul>',
}
