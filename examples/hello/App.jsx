const Badge = ({ props }) => <span class="badge">{props.count} left</span>

export default {
  data: () => ({
    draft: '',
    tasks: [
      { id: 1, title: 'Change one line of config', done: true },
      { id: 2, title: 'Write JSX anywhere', done: false },
    ],
  }),
  methods: {
    add() {
      this.tasks.push({ id: this.tasks.length + 1, title: this.draft, done: false })
      this.draft = ''
    },
  },
  render() {
    const open = this.tasks.filter((task) => !task.done)
    return (
      <main>
        <h1>
          Tasks <Badge v-if={open.length > 0} count={open.length} />
        </h1>
        <input placeholder="New task" vModel_trim={this.draft} vOn:keyup_enter={this.add} />
        <ul>
          {this.tasks.map((task) => (
            <li key={task.id} class={{ done: task.done }}>
              <input type="checkbox" vModel={task.done} /> {task.title}
            </li>
          ))}
        </ul>
      </main>
    )
  },
}
