let lastId = 0
const todo = (text) => ({ id: ++lastId, text, done: false })

export default {
  name: 'TodoList',
  data: () => ({ todos: [todo('Review the roles'), todo('Send the report')], draft: '' }),
  computed: {
    left() {
      return this.todos.filter(({ done }) => !done)
    },
  },
  methods: {
    add() {
      if (this.draft) this.todos.unshift(todo(this.draft))
      this.draft = ''
    },
  },
  render() {
    return (
      <div>
        <form class="row" vOn:submit_prevent={this.add}>
          <input vModel_trim={this.draft} placeholder="New task" />
          <span>{this.left.length} left</span>
          <button type="button" v-show={this.left.length < this.todos.length} onClick={() => (this.todos = this.left)}>
            Clear done
          </button>
        </form>
        <transition-group name="fade" tag="ul">
          {this.todos.map((item) => (
            <li key={item.id} class={{ done: item.done }}>
              <label>
                <input type="checkbox" vModel={item.done} /> {item.text}
              </label>
            </li>
          ))}
        </transition-group>
      </div>
    )
  },
}
