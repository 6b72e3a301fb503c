import { gradingContract } from '@sim/host/grading'
import { portOf } from '@sim/rpc/messages'
import { Server } from '@sim/rpc/server'

new Server(gradingContract, undefined, portOf(self))
