import type { GradingContract } from '@sim/host/grading'
import { WorkerService } from '../platform/worker-service'
import GradingWorker from './grading.worker?worker'

export const grading = new WorkerService<GradingContract>(() => new GradingWorker())
