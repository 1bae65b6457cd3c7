import type { ReactNode } from 'react'
import type { Live } from 'segstore'
import { useLive } from 'segstore/react'
import { formatNumber } from '../format'
import { flightCount, lateCount, longestLateDelay, matchCount, meanLateDelay } from '../state/views'

export function Totals(): ReactNode {
  const all = useLive(flightCount)
  const isNarrowed = useLive(matchCount) < all
  return (
    <div className="totals">
      <Total
        label={isNarrowed ? `Flights, of ${formatNumber(all)}` : 'Flights'}
        live={matchCount}
      />
      <Total label="Late" live={lateCount} />
      <Total label="Mean delay when late" live={meanLateDelay} unit="min" />
      <Total label="Longest delay" live={longestLateDelay} unit="min" />
    </div>
  )
}

interface TotalProps {
  label: string
  live: Live<number | undefined>
  unit?: string
}

function Total({ label, live, unit }: TotalProps) {
  const total = useLive(live)
  return (
    <dl>
      <dt>{label}</dt>
      <dd>
        {total === undefined ? '–' : formatNumber(Math.round(total))}
        {total !== undefined && unit && <small> {unit}</small>}
      </dd>
    </dl>
  )
}
