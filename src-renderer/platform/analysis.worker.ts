import { analysisContract } from '@sim/host/analysis'
import { portOf } from '@sim/rpc/messages'
import { Server } from '@sim/rpc/server'

new Server(analysisContract, undefined, portOf(self))
