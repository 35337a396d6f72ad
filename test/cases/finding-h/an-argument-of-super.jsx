class A {
  constructor(x) {
    this.x = x
  }
}

class B extends A {
  constructor() {
    super(<b />)
  }
}

export default {
  render() {
    return <p>{new B().x}</p>
  },
}

export const spec = {
  name: 'an argument of super()',
  html: '<p><b></b></p>',
}
