class Base {}

class View extends Base {
  tail = () => <i />
  constructor() {
    super()
    this.head = () => <b />
  }
}

export default {
  render() {
    const view = new View()
    return (
      <p>
        {view.head()}
        {view.tail()}
      </p>
    )
  },
}

export const spec = {
  name: 'class field and constructor',
  html: '<p><b></b><i></i></p>',
}
