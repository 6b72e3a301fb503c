import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Configuration } from 'electron-builder'
import { name, productName, version } from '../../package.json'
import type { ElectronRuntime } from '../../src-main/runtime/electron'
import { FALLBACK_VERSION } from '../../src-main/runtime/fallback'

/** `timeslice` is the command line's name. */
export const LINUX_EXECUTABLE = 'timeslice-app'
export const SNAPSHOT_TYPE = 'application/x-timeslice-snapshot'

const FUSES = {
  // The command line needs this: packaging/bin runs it on the app's executable.
  runAsNode: true,
  enableNodeOptionsEnvironmentVariable: false,
  enableNodeCliInspectArguments: false,
  enableEmbeddedAsarIntegrityValidation: true,
  onlyLoadAppFromAsar: true,
}

function officialRuntime(): Configuration {
  return {
    electronVersion: JSON.parse(readFileSync('node_modules/electron/package.json', 'utf8')).version,
    electronFuses: {
      ...FUSES,
      // Electron 25 has no such fuse.
      grantFileProtocolExtraPrivileges: false,
      // Changing a fuse breaks the signature that Apple silicon insists on.
      resetAdHocDarwinSignature: true,
    },
  }
}

const FALLBACK_RUNTIME = { electronVersion: FALLBACK_VERSION, electronFuses: FUSES }

export function artifactName(runtime: ElectronRuntime, ending: string): string {
  return `${name}-${version}${runtime.official ? '' : '-testonly'}-${ending}`
}

export function builderConfig(runtime: ElectronRuntime, output: string): Configuration {
  return {
    ...(runtime.official ? officialRuntime() : FALLBACK_RUNTIME),
    appId: 'org.timeslice.app',
    productName,
    artifactName: artifactName(runtime, '${os}-${arch}.${ext}'),
    directories: { output },
    icon: resolve('packaging/icon.png'),
    electronLanguages: ['en-US', 'en'],
    npmRebuild: false,
    publish: null,
    extraResources: [
      { from: resolve('docs'), to: 'docs' },
      { from: resolve('out/cli'), to: 'cli', filter: ['**/*', '!.built'] },
      { from: resolve('packaging/bin'), to: 'bin' },
    ],
    fileAssociations: [
      { ext: 'tsnap', name: 'Timeslice snapshot', mimeType: SNAPSHOT_TYPE, role: 'Viewer' },
    ],
    // linux.ts packs the folder. electron-builder's AppImage would turn Chromium's sandbox off.
    linux: { target: 'dir', executableName: LINUX_EXECUTABLE },
    mac: {
      target: [
        { target: 'dmg', arch: ['x64', 'arm64'] },
        { target: 'pkg', arch: 'universal' },
      ],
      category: 'public.app-category.education',
    },
    // Always in /Applications, where its script links the command to.
    pkg: {
      scripts: resolve('packaging/macos'),
      isRelocatable: false,
      allowAnywhere: false,
      allowCurrentUserHome: false,
    },
    win: { target: ['nsis', 'zip'] },
    nsis: { oneClick: true, perMachine: false, include: resolve('packaging/windows/path.nsh') },
  }
}
