import { csvParse } from 'd3-dsv'
import url from 'vega-datasets/data/airports.csv?url'

export interface Airport {
  code: string
  name: string
  city: string
}

export async function fetchAirports(signal: AbortSignal): Promise<Airport[]> {
  const response = await fetch(url, { signal })
  if (!response.ok) throw new Error(`the list of airports answered ${response.status}`)
  const rows = csvParse<'iata' | 'name' | 'city'>(await response.text())
  return rows.map(({ iata, name, city }) => ({ code: iata, name, city }))
}
