class Base {}

class View extends Base {
  static Part = { render: () => <u /> }
  static draw = () => <this.Part />
  Part = { render: () => <i /> }
  field = () => <this.Part />

  constructor() {
    super()
    this.made = () => <this.Part />
  }
}

export default {
  render: () => (
    <p>
      {View.draw()}
      {new View().field()}
      {new View().made()}
    </p>
  ),
}

export const spec = {
  name: 'a member of this as a tag, in a field and in a constructor',
  vue: 'any',
  html: '<p><u></u><i></i><i></i></p>',
}
