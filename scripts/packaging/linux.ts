/** Packs electron-builder's unpacked folder with the system's own tools, which need no download. */
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { author, description, desktopName, name, productName, version } from '../../package.json'
import type { ElectronRuntime } from '../../src-main/runtime/electron'
import { ELECTRON_LIBRARIES, ensureCommands } from '../../src-main/runtime/system-packages'
import { run } from '../commands'
import { copyFolder } from '../copy-folder'
import { artifactName, LINUX_EXECUTABLE, SNAPSHOT_TYPE } from './builder-config'

const HOME = `/opt/${productName}`

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=${productName}
Comment=${description}
Exec=${HOME}/${LINUX_EXECUTABLE} %U
Icon=${LINUX_EXECUTABLE}
Terminal=false
StartupWMClass=${basename(desktopName, '.desktop')}
Categories=Education;ComputerScience;
MimeType=${SNAPSHOT_TYPE};
`

const MIME_TYPE = `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="${SNAPSHOT_TYPE}">
    <comment>Timeslice snapshot</comment>
    <icon name="${LINUX_EXECUTABLE}"/>
    <glob pattern="*.tsnap"/>
  </mime-type>
</mime-info>
`

function output(program: string, ...args: string[]): string {
  return execFileSync(program, args, { encoding: 'utf8' }).trim()
}

function control(architecture: string, tree: string): string {
  return `Package: ${name}
Version: ${version}
Architecture: ${architecture}
Maintainer: ${author}
Installed-Size: ${parseInt(output('du', '-sk', tree))}
Depends: ${ELECTRON_LIBRARIES.map((library) => `${library}t64 | ${library}`).join(', ')}
Section: education
Priority: optional
Description: ${description}
`
}

/** The package is written beside the folder `app`. */
export function buildDeb(app: string, runtime: ElectronRuntime): string {
  ensureCommands({ 'dpkg-deb': 'dpkg' })
  const architecture = output('dpkg', '--print-architecture')
  const tree = join(dirname(app), 'deb')
  const place = (path: string): string => {
    fs.mkdirSync(dirname(join(tree, path)), { recursive: true })
    return join(tree, path)
  }

  copyFolder(app, place(HOME))
  fs.symlinkSync(`${HOME}/${LINUX_EXECUTABLE}`, place(`/usr/bin/${LINUX_EXECUTABLE}`))
  fs.symlinkSync(`${HOME}/resources/bin/${name}`, place(`/usr/bin/${name}`))
  // dpkg's triggers refresh the desktop's caches of these three, so no install script is needed.
  fs.writeFileSync(place(`/usr/share/applications/${desktopName}`), DESKTOP_ENTRY)
  fs.writeFileSync(place(`/usr/share/mime/packages/${LINUX_EXECUTABLE}.xml`), MIME_TYPE)
  fs.copyFileSync(
    'packaging/icon.svg',
    place(`/usr/share/icons/hicolor/scalable/apps/${LINUX_EXECUTABLE}.svg`),
  )
  fs.copyFileSync('LICENSE', place(`/usr/share/doc/${name}/copyright`))
  fs.writeFileSync(place('/DEBIAN/control'), control(architecture, tree))
  run(['chmod', '-R', 'u+w,go-w,a+rX', tree])
  // Chromium's sandbox needs this helper where users may not make namespaces of their own.
  fs.chmodSync(place(`${HOME}/chrome-sandbox`), 0o4755)

  const deb = join(dirname(app), artifactName(runtime, `linux-${architecture}.deb`))
  run(['dpkg-deb', '--root-owner-group', '-Zgzip', '-z4', '--build', tree, deb])
  fs.rmSync(tree, { recursive: true })
  return deb
}

/** For any distribution, and for a user who cannot be root. It unpacks into a folder of its own. */
export function buildTarball(app: string, runtime: ElectronRuntime): string {
  const tarball = join(dirname(app), artifactName(runtime, `linux-${process.arch}.tar.gz`))
  const options = [
    '--owner=0',
    '--group=0',
    '--mode=u+w,go-w,a+rX',
    '--use-compress-program=gzip -4',
  ]
  const rename = `--transform=s/^${basename(app)}/${productName}/`
  run(['tar', '--create', '--file', tarball, ...options, rename, '-C', dirname(app), basename(app)])
  return tarball
}
