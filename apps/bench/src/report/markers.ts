import { format, resolveConfig } from 'prettier'

/** Puts each part between its `<!-- bench:name -->` markers in `text`, and formats that as `file`. */
export async function fillMarkers(
  file: string,
  text: string,
  parts: Record<string, string>,
): Promise<string> {
  for (const [name, part] of Object.entries(parts)) {
    const [start, end] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
    const between = new RegExp(`${start}.*?${end}`, 's')
    if (!between.test(text))
      throw new Error(`--write: ${file} lacks ${start} ${end}. Put them back.`)
    text = text.replace(between, () => `${start}\n\n${part}\n\n${end}`)
  }
  return format(text, { ...(await resolveConfig(file)), filepath: file })
}
