import { useEffect, useRef, useState } from 'react'
import type { Session } from '../inspector/session'
import { preview } from '../preview'
import { readRecording } from '../recording/read'
import { writeRecording } from '../recording/write'
import { counted } from './counts'

interface Notice {
  readonly kind: 'busy' | 'done' | 'error'
  readonly text: string
}

interface Recordings {
  readonly notice: Notice | undefined
  /** Hides the notice, and calls off any work. */
  readonly dismiss: () => void
  readonly save: () => void
  readonly load: (file: File) => void
}

function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  // Some browsers read the address only once the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Export and import, one at a time. Closing the panel calls them off. */
export function useRecordings(session: Session): Recordings {
  const [notice, setNotice] = useState<Notice>()
  const job = useRef<AbortController>(undefined)

  function dismiss(): void {
    job.current?.abort()
    setNotice(undefined)
  }
  useEffect(() => dismiss, [session])

  function run<R>(
    busy: string,
    failed: string,
    work: (signal: AbortSignal) => Promise<R>,
    finish: (result: R) => Notice | undefined,
  ): void {
    job.current?.abort()
    const { signal } = (job.current = new AbortController())
    setNotice({ kind: 'busy', text: busy })
    work(signal)
      .then((result) => signal.aborted || setNotice(finish(result)))
      .catch((error: unknown) => {
        const cause = error instanceof Error ? error.message : preview(error)
        if (!signal.aborted) setNotice({ kind: 'error', text: `${failed}: ${cause}` })
      })
  }

  return {
    notice,
    dismiss,
    save() {
      const { recording } = session
      run(
        'Exporting…',
        'Nothing was exported',
        (signal) => writeRecording(session.link, recording, signal),
        (blob) => {
          const name = `segstore-${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}.json`
          download(blob, name)
          const commits = counted(recording.entries.length, 'commit')
          return { kind: 'done', text: `Exported ${name}, with all rows and ${commits}.` }
        },
      )
    },
    load: (file) =>
      run(
        `Importing ${file.name}…`,
        `${file.name} was not imported`,
        (signal) => readRecording(session.link, file, signal),
        (recording) => void session.play(recording, file.name),
      ),
  }
}
