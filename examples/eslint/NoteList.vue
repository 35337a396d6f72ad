<script setup lang="tsx">
const props = defineProps<{ notes: string[] }>()

const Rows = () => props.notes.map((note) => <li key={note}>{note}</li>)
</script>

<template>
  <ul>
    <Rows />
  </ul>
</template>
