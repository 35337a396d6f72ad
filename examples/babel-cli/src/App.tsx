const names: string[] = ['Oak', 'Ash']
const row = (name: string) => <li {...{ class: 'wood' }}>{name}</li>

export default { render: (): unknown => <ul>{names.map(row)}</ul> }
