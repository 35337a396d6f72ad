const names: string[] = ['Oak', 'Ash']
const row = (name: string) => <li {...{ class: 'wood' }}>{name}</li>

export default { render: () => <ul>{names.map(row)}</ul> }
