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
  'snapshot',
  'grader',
  'classroom',
  'rpc',
  'host',
  'emulator',
]
const TESTS = ['\\.test\\.ts$', '/testing/']

const forbid = (name, from, to) => ({
  name,
  severity: 'error',
  from: { path: from, pathNot: TESTS },
  to,
})

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      forbid(`${layer}-imports-a-later-layer`, `^src-sim/${layer}/`, {
        path: `^src-sim/(${LAYERS.slice(index + 1).join('|')})/`,
      }),
    ),
    forbid('simulator-imports-the-app', '^src-sim/', { path: '^src-(main|renderer)/' }),
    forbid('main-imports-the-renderer', '^src-main/', { path: '^src-renderer/' }),
    forbid('renderer-imports-main', '^src-renderer/', { path: '^src-main/' }),
    forbid('node-outside-main', '^src-(sim|renderer)/', { dependencyTypes: ['core'] }),
    forbid('electron-outside-the-app', '^src-(sim|renderer|main/(cli|files|runtime))/', {
      path: 'node_modules/electron/',
    }),
    forbid('product-imports-test-support', '^src-', { path: TESTS }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.base.json' },
    tsPreCompilationDeps: true,
  },
}
