import type { AnalysisContract } from '@sim/host/analysis'
import type { Client } from '@sim/rpc/client'
import AnalysisWorker from './analysis.worker?worker'
import { WorkerService } from './worker-service'

const service = new WorkerService<AnalysisContract>(() => new AnalysisWorker())

/** Checking as you type, and the editor's other questions about the code. */
export function analysis(): Client<AnalysisContract> {
  return service.client()
}
