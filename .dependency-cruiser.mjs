/** Each folder of src-sim may import only those before it. */
const LAYERS = [
  'source',
  'isa',
  'assembler',
  'compiler',
  'project',
  'language',
  'machine',
  'translator',
  'processes',
  'trace',
  'debugger',
  'conditions',
  'snapshot',
  'grader',
  'classroom',
  'rpc',
  'host',
  'emulator',
]
/** And so may each folder of src-renderer. Those between `state` and `shell` are the features. */
const RENDERER_LAYERS = [
  'platform',
  'ui',
  'state',
  'commands',
  'editor',
  'search',
  'project',
  'problems',
  'machine',
  'language',
  'debugger',
  'inspection',
  'consoles',
  'snapshots',
  'charts',
  'profile',
  'system',
  'datapath',
  'lab',
  'class',
  'reference',
  'tour',
  'welcome',
  'shell',
]
/** C's grammar is recursive, and so are the files that follow it. */
const RECURSIVE = '^src-sim/compiler/(parser|generator)/'

const forbid = (name, from, to) => ({
  name,
  severity: 'error',
  from: { path: from },
  to,
})

const layered = (root, layers) =>
  layers.slice(0, -1).map((layer, index) =>
    forbid(`${layer}-imports-a-later-layer`, `^${root}/${layer}/`, {
      path: `^${root}/(${layers.slice(index + 1).join('|')})/`,
    }),
  )

export default {
  forbidden: [
    ...layered('src-sim', LAYERS),
    ...layered('src-renderer', RENDERER_LAYERS),
    forbid('renderer-folder-is-not-a-listed-layer', '^src-renderer/', {
      path: `^src-renderer/(?!(${RENDERER_LAYERS.join('|')})/)[^/]+/`,
    }),
    forbid('simulator-folder-is-not-a-listed-layer', '^src-sim/', {
      path: `^src-sim/(?!(${LAYERS.join('|')})/)`,
    }),
    {
      name: 'files-in-a-circle',
      severity: 'error',
      from: { pathNot: RECURSIVE },
      to: { circular: true },
    },
    {
      name: 'folders-in-a-circle',
      severity: 'error',
      scope: 'folder',
      from: { path: '^src-' },
      to: { circular: true },
    },
    forbid('simulator-imports-the-app', '^src-sim/', { path: '^src-(main|renderer)/' }),
    forbid('main-imports-the-renderer', '^src-main/', { path: '^src-renderer/' }),
    forbid('renderer-imports-main', '^src-renderer/', { path: '^src-main/' }),
    forbid('node-outside-main', '^src-(sim|renderer)/', { dependencyTypes: ['core'] }),
    forbid('electron-outside-the-app', '^src-(sim|renderer|main/(cli|files|runtime))/', {
      path: 'node_modules/electron/',
    }),
  ],
  options: {
    // Tests may use any layer. ESLint keeps the product from importing what supports them.
    exclude: { path: ['\\.test\\.ts$', '/testing/'] },
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.base.json' },
    tsPreCompilationDeps: true,
  },
}
