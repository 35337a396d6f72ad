import { Counter } from 'fixtures'

const Grid = {
  props: ['cols'],
  render() {
    return <p>{this.cols.map((c) => c.render(1))}</p>
  },
}

export default {
  components: { local: Counter },
  data() {
    return {
      cols: [
        { render: () => <local /> },
        {
          render(n) {
            return <local id={n} />
          },
        },
        {
          render: function () {
            return <local />
          },
        },
      ],
    }
  },
  render() {
    return <Grid cols={this.cols} />
  },
}

export const spec = {
  name: 'columns in data belong to their author',
  html: '<p><button>0</button><button id="1">0</button><button>0</button></p>',
}
