import { computed, defineComponent, ref, TransitionGroup, withModifiers } from 'vue'
import './TodoList.css?scoped'

export default defineComponent({
  name: 'TodoList',
  setup() {
    let lastId = 0
    const todo = (text: string) => ({ id: ++lastId, text, done: false })
    const todos = ref([todo('Review the roles'), todo('Send the report')])
    const left = computed(() => todos.value.filter(({ done }) => !done))
    const draft = ref('')

    function add() {
      if (draft.value) todos.value.unshift(todo(draft.value))
      draft.value = ''
    }

    return () => (
      <>
        <form class="row" onSubmit={withModifiers(add, ['prevent'])}>
          <input v-model={[draft.value, ['trim']]} placeholder="New task" />
          <span>{left.value.length} left</span>
          <button
            type="button"
            v-show={left.value.length < todos.value.length}
            onClick={() => (todos.value = left.value)}
          >
            Clear done
          </button>
        </form>
        <TransitionGroup name="fade" tag="ul">
          {todos.value.map((item) => (
            <li key={item.id} class={{ done: item.done }}>
              <label>
                <input type="checkbox" v-model={item.done} /> {item.text}
              </label>
            </li>
          ))}
        </TransitionGroup>
      </>
    )
  },
})
