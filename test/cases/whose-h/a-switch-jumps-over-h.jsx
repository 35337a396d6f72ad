export default {
  data: () => ({ kind: 2, size: { h: 5 } }),
  render() {
    switch (this.kind) {
      case 1:
        // eslint-disable-next-line no-case-declarations
        const { h } = this.size
        return <i id={h} />
      default:
        return <b />
    }
  },
}

export const spec = { name: 'a switch jumps over the declaration of h', html: '<b></b>' }
