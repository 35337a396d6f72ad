import { defineComponent, ref } from 'vue'

interface Wood {
  name: string
  hardness: number
}

const woods: Wood[] = [
  { name: 'Oak', hardness: 1290 },
  { name: 'Pine', hardness: 380 },
]

export default defineComponent({
  setup() {
    const picked = ref<Wood>(woods[0])
    return () => (
      <label>
        <select vModel={picked.value as Wood}>
          {woods.map((wood) => (
            <option value={wood}>{wood.name}</option>
          ))}
        </select>{' '}
        Hardness: {picked.value.hardness}
      </label>
    )
  },
})
