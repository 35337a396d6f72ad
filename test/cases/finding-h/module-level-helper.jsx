function part() {
  return <b />
}

const other = () => <i />

export default {
  render() {
    return (
      <p>
        {part()}
        {other()}
      </p>
    )
  },
}

export const spec = {
  name: 'module-level helper',
  html: '<p><b></b><i></i></p>',
}
