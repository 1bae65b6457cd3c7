<script setup lang="ts">
import { shallowRef, watchEffect } from 'vue'
import { largest } from '../orders'

const rows = shallowRef(largest.get())
watchEffect((onCleanup) => {
  const subscription = largest.subscribe((snapshot) => (rows.value = snapshot))
  onCleanup(() => subscription.unsubscribe())
})

const addOne = (index: number) => largest.updateAt(index, (order) => void order.quantity++)
</script>

<template>
  <ul>
    <li v-for="(order, index) in rows" :key="order.id">
      Order {{ order.id }}: <button @click="addOne(index)">{{ order.quantity }}</button>
    </li>
  </ul>
</template>
