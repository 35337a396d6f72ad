import { defineStore } from 'pinia'

export const useSettings = defineStore('settings', {
  state: () => ({
    title: 'Admin',
    pageSize: 5,
    tableSize: 'default' as 'default' | 'small',
    striped: false,
    notice: '',
  }),
})
