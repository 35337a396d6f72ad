class Cell {
  draw() {
    return <b />
  }
  static empty() {
    return <i />
  }
}

export default {
  render() {
    return (
      <p>
        {new Cell().draw()}
        {Cell.empty()}
      </p>
    )
  },
}

export const spec = {
  name: 'method of a plain class',
  html: '<p><b></b><i></i></p>',
}
