export default {
  data: () => ({ size: { h: 5 } }),
  render() {
    const top = outer()
    const { h } = this.size
    function outer() {
      return inner()
    }
    function inner() {
      return <b />
    }
    return <p id={h}>{top}</p>
  },
}

export const spec = { name: 'a hoisted helper runs before h is declared', html: '<p id="5"><b></b></p>' }
