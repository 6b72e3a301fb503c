import * as z from 'zod/mini'
import { appearance } from '@sim/host/values'
import { messageOf } from '@sim/source/format'
import { ValueFile } from './value-file'

const bounds = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().check(z.gte(1)),
  height: z.int().check(z.gte(1)),
})

const SETTINGS = {
  appearance: z.catch(appearance, { theme: 'system', zoom: 1 }),
  window: z.catch(z.optional(z.object({ bounds, maximized: z.boolean() })), undefined),
  recentProjects: z.catch(
    z.array(z.object({ id: z.string(), name: z.string(), root: z.string() })),
    [],
  ),
  labFolders: z.catch(z.array(z.string()), []),
}
type Name = keyof typeof SETTINGS
type Value<Key extends Name> = z.infer<(typeof SETTINGS)[Key]>

/**
 * What the main process remembers. The window cannot write here, because the recent projects and
 * lab folders are what it may open without a dialog.
 */
export class Settings {
  private readonly file: ValueFile

  constructor(path: string) {
    this.file = new ValueFile(path)
  }

  get warning(): string | undefined {
    return this.file.warning
  }

  get<Key extends Name>(name: Key): Value<Key> {
    return SETTINGS[name].parse(this.file.get(name)) as Value<Key>
  }

  /** Never throws: a full disk must not stop a project from opening. */
  set<Key extends Name>(name: Key, value: Value<Key>): void {
    try {
      this.file.set(name, value)
    } catch (error) {
      console.error(messageOf(error))
    }
  }
}
