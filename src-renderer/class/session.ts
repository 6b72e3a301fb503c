/** The little of the Class view that the window needs before the rest of it is loaded. */
import { shallowRef } from 'vue'

/** The name of the download that is open. */
export const className = shallowRef<string>()

/** The student's run that was last put in the debugger. `name` is the machine's. */
export const shownRun = shallowRef<{ name: string; message: string }>()
