/** The workers that grade a class. A submission can at worst cost one of them its life. */
import { z } from 'zod'
import { classJobs, type ClassJobs } from '../classroom/grading/jobs'
import { command } from '../rpc/operation'

export const classJobsContract = {
  commands: {
    // Its requests come from our own code in the same process, never from a page or a file.
    run: command(
      z.custom<{ name: keyof ClassJobs; request: unknown }>(),
      (_: undefined, { name, request }): unknown => classJobs[name](request as never),
    ),
  },
  views: {},
}

export type ClassJobsContract = typeof classJobsContract
