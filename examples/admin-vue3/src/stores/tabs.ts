import { defineStore } from 'pinia'

export interface Tab {
  name: string
  path: string
  keepAlive: boolean
}

export const useTabs = defineStore('tabs', {
  state: () => ({ all: [] as Tab[] }),
  getters: {
    kept: (state) => state.all.filter((tab) => tab.keepAlive).map((tab) => tab.name),
  },
  actions: {
    open(tab: Tab) {
      if (!this.all.some(({ name }) => name === tab.name)) this.all.push(tab)
    },
    close(name: string) {
      this.all = this.all.filter((tab) => tab.name !== name)
    },
  },
})
