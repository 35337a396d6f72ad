import { defineComponent, ref } from 'vue'
import NoteList from './NoteList.vue'

export default defineComponent(() => {
  const notes = ref([])
  const vFocus = { mounted: (input) => input.focus() }
  let draft = ''

  return () => (
    <main>
      <input v-focus v-model={draft} onKeyup_enter={() => notes.value.push(draft)} />
      {notes.value.length > 0 && <NoteList notes={notes.value} />}
    </main>
  )
})
