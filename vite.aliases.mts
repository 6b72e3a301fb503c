import { resolve } from 'node:path'

/** The same as `paths` in tsconfig.base.json. Every tool runs from the repository's root. */
export const alias = { '@sim': resolve('src-sim') }
