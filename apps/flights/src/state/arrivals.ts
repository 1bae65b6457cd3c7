import type { Live } from 'segstore'
import { readFlights } from '../data/flights'
import { formatCount } from '../format'
import { timed } from './log'
import { patiently } from './patience'
import { inPresent, store } from './store'

export const lastId: Live<number | undefined> = store.flights.max((f) => f.id)

/** Where the file goes on. A merge with another window can leave `nextId` behind the flights. */
export const nextId = (): number =>
  inPresent(() => Math.max(store.nextId.get(), (lastId.get() ?? 0) + 1))

export const currentRound = (): number => inPresent(() => store.round.get())

/**
 * Adds up to `limit` further flights of the file, and tells whether it had any left. History records
 * only local commits, so it leaves these alone.
 */
export async function addFlights(limit: number, origin: 'load' | 'feed'): Promise<boolean> {
  const firstId = nextId()
  const round = currentRound()
  const flights = await patiently((signal) => readFlights(firstId, limit, signal))
  // Someone else may have added these flights, or started over, while the file was being read.
  if (nextId() !== firstId || currentRound() !== round) return true

  const { length } = flights
  const label =
    origin === 'load' ? `Load ${formatCount(length, 'flight')}` : formatCount(length, 'arrival')
  const add = () => {
    store.flights.pushAll(round ? flights.map((flight) => ({ ...flight, round })) : flights)
    store.nextId.set(firstId + length)
  }
  timed(length, () => store.update(add, { label, origin }))
  return length > 0
}
