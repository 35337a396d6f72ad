import { shallowRef } from 'vue'

// None of these is given an `h`.
const columns = [{ render: (row) => <b>{row.name}</b> }]

function useReceipt() {
  const receipt = shallowRef()
  async function save() {
    await Promise.resolve()
    receipt.value = <p>Saved, after an await.</p>
  }
  return { receipt, save }
}

export default {
  setup() {
    const { receipt, save } = useReceipt()
    return () => (
      <div>
        {columns[0].render({ name: 'Oak' })} <button onClick={save}>Save</button>
        {receipt.value}
      </div>
    )
  },
}
