/** Every feature of the window. */
import { chartsFeature } from './charts/feature'
import { classFeature } from './class/feature'
import { commandsFeature } from './commands/feature'
import { consolesFeature } from './consoles/feature'
import { datapathFeature } from './datapath/feature'
import { debuggerFeature } from './debugger/feature'
import { editorFeature } from './editor/feature'
import { inspectionFeature } from './inspection/feature'
import { labFeature } from './lab/feature'
import { languageFeature } from './language/feature'
import { machineFeature } from './machine/feature'
import { problemsFeature } from './problems/feature'
import { profileFeature } from './profile/feature'
import { projectFeature } from './project/feature'
import { referenceFeature } from './reference/feature'
import type { Feature } from './platform/feature'
import { searchFeature } from './search/feature'
import { shellFeature } from './shell/feature'
import { snapshotsFeature } from './snapshots/feature'
import { systemFeature } from './system/feature'
import { tourFeature } from './tour/feature'
import { welcomeFeature } from './welcome/feature'

export const features: Feature[] = [
  shellFeature,
  commandsFeature,
  projectFeature,
  editorFeature,
  searchFeature,
  languageFeature,
  machineFeature,
  debuggerFeature,
  snapshotsFeature,
  inspectionFeature,
  systemFeature,
  datapathFeature,
  chartsFeature,
  profileFeature,
  consolesFeature,
  problemsFeature,
  labFeature,
  classFeature,
  referenceFeature,
  tourFeature,
  welcomeFeature,
]
