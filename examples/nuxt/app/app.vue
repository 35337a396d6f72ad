<template>
  <Counter />
</template>
