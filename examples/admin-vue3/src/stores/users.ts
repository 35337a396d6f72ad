import { defineStore } from 'pinia'
import { getUsers, type User, type UserFields } from '../api'

export const useUsers = defineStore('users', {
  state: () => ({ all: [] as User[], loading: false }),
  getters: {
    active: (state) => state.all.filter((user) => user.active),
  },
  actions: {
    async load() {
      this.loading = true
      try {
        this.all = await getUsers()
      } finally {
        this.loading = false
      }
    },
    add(fields: UserFields) {
      this.all.unshift({ ...fields, id: Math.max(0, ...this.all.map((user) => user.id)) + 1 })
    },
    update(id: number, fields: Partial<UserFields>) {
      this.all = this.all.map((user) => (user.id === id ? { ...user, ...fields } : user))
    },
    remove(id: number) {
      this.all = this.all.filter((user) => user.id !== id)
    },
  },
})
