import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatNumber } from '../format'
import { allLateCount, flightCount, lateTotals, matchCount } from '../state/totals'

export function Totals(): ReactNode {
  const all = useLive(flightCount)
  const allLate = useLive(allLateCount)
  const matching = useLive(matchCount)
  const { count, minutes, longest } = useLive(lateTotals)
  return (
    <div className="totals">
      <Total
        label={matching < all ? `Flights, of ${formatNumber(all)}` : 'Flights'}
        total={matching}
      />
      <Total label={count < allLate ? `Late, of ${formatNumber(allLate)}` : 'Late'} total={count} />
      <Total
        label="Mean delay when late"
        total={count > 0 ? minutes / count : undefined}
        unit="min"
      />
      <Total label="Longest delay" total={longest} unit="min" />
    </div>
  )
}

interface TotalProps {
  label: string
  total: number | undefined
  unit?: string
}

function Total({ label, total, unit }: TotalProps) {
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
