<script lang="ts">
  import { largest } from '../orders'

  const addOne = (index: number) => largest.updateAt(index, (order) => void order.quantity++)
</script>

<ul>
  {#each $largest as order, index (order.id)}
    <li>Order {order.id}: <button onclick={() => addOne(index)}>{order.quantity}</button></li>
  {/each}
</ul>
