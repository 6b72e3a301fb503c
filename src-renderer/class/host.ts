/** What src-sim/classroom needs of the window: a download's files, and workers. */
import { pathIn, type Entry } from '@sim/classroom/files/entry'
import { JobPool } from '@sim/host/job-pool'
import { portOf } from '@sim/rpc/messages'
import { desktop } from '../platform/desktop'
import JobsWorker from './jobs.worker?worker'

const MAX_WORKERS = 6

/** The download as it is on disk now. */
export async function entryOf(key: string): Promise<Entry> {
  const listing = await desktop.invoke('download.describe', { key })
  const storage: Entry['storage'] = {
    list: (path) => desktop.invoke('download.list', { key, path }),
    read: (path, offset, length) => desktop.invoke('download.read', { key, path, offset, length }),
    locate: (path) => pathIn(listing.name, path),
  }
  return { ...listing, storage, path: '' }
}

export function newJobPool(): JobPool {
  return new JobPool(
    (died) => {
      const worker = new JobsWorker()
      worker.onerror = ({ message }): void => died(message)
      return { port: portOf(worker), stop: () => worker.terminate() }
    },
    Math.min(navigator.hardwareConcurrency, MAX_WORKERS),
  )
}
