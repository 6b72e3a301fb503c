import type { Stretch } from '@sim/emulator/charts/timeline-request'
import { grouped } from '@sim/source/format'
import { emulator } from '../../platform/emulator'
import { exportFile } from '../../platform/export-file'
import { notify } from '../../platform/notices'

/** In Chrome's trace format, for Perfetto. Without a stretch, the whole run. */
export async function exportTrace(stretch?: Stretch): Promise<void> {
  const { text, from, to, isCutShort } = await emulator.call('chromeTrace', stretch)
  const remarks = [
    from > (stretch?.from ?? 0) &&
      `The trace begins after cycle ${grouped(from)}: the snapshot's past cannot be replayed.`,
    isCutShort &&
      `The trace ends at cycle ${grouped(to)}, to keep its size down. For all of it, save a ` +
        'snapshot and use: timeslice run FILE.tsnap --cycles 0 --trace FILE.json',
  ]
  for (const remark of remarks) if (remark) notify(remark, 'warning')
  await exportFile('trace.json', text)
}
