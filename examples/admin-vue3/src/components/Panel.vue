<script setup lang="ts">
import { computed } from 'vue'

defineOptions({ name: 'TitledPanel' })
const { title } = defineProps<{ title: string }>()
defineSlots<{
  actions?(props: { titleId: string }): unknown
  default(): unknown
}>()

const titleId = computed(() => `${title.toLowerCase()}-title`)
</script>

<template>
  <section class="panel">
    <header class="row">
      <h2 :id="titleId">{{ title }}</h2>
      <slot name="actions" :title-id />
    </header>
    <slot />
  </section>
</template>
