import { defineVaporComponent, ref } from 'vue'

// Ordinary JSX, drawn with no vnodes. With `defineComponent` it gives the same page.
const badge = (left) => <b>{left === 0 ? 'All done' : `${left} to do`}</b>

export default defineVaporComponent(() => {
  const tasks = ref([{ id: 1, text: 'Fell the oak', done: false }])
  const text = ref('')
  let lastId = 1

  function add() {
    tasks.value.push({ id: ++lastId, text: text.value || 'Rest', done: false })
    text.value = ''
  }

  return () => {
    if (tasks.value.length === 0) return <button onClick={add}>Start again</button>
    const left = tasks.value.filter((task) => !task.done).length
    return (
      <div>
        <input aria-label="New task" v-model={text.value} /> <button onClick={add}>Add</button>
        <ul>
          {tasks.value.map((task) => (
            <li key={task.id}>
              <label>
                <input type="checkbox" v-model={task.done} /> {task.text}
              </label>
            </li>
          ))}
        </ul>
        {badge(left)} <button onClick={() => (tasks.value = [])}>Clear</button>
      </div>
    )
  }
})
