import { classJobsContract } from '@sim/host/class-jobs'
import { portOf } from '@sim/rpc/messages'
import { Server } from '@sim/rpc/server'

new Server(classJobsContract, undefined, portOf(self))
