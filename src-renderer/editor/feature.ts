import { computed } from 'vue'
import { paletteQuery } from '../commands/palette'
import { onMac } from '../platform/keys'
import { useProject } from '../state/project'
import type { Command, Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { codeColourer } from '../ui/code-colours'
import { colourCodeBlocks } from './code-blocks'
import { serveEditMenu } from './edit-menu'
import { codeEditor } from './extensions'
import CursorStatus from './CursorStatus.vue'
import { serveDocuments } from './serve-documents'
import { useEditor } from './store'

/** Actions of the editor, which binds them to keys itself, by their group in the Edit menu. */
const EDITOR_ACTIONS = {
  5: {
    'actions.find': 'Find',
    'editor.action.startFindReplaceAction': 'Replace',
  },
  6: {
    'editor.action.gotoLine': 'Go to Line…',
    'editor.action.revealDefinition': 'Go to Definition',
    'editor.action.peekDefinition': 'Peek Definition',
    'editor.action.goToReferences': 'Find References',
    'editor.action.marker.next': 'Go to Next Problem',
  },
  7: {
    'editor.action.rename': 'Rename Symbol…',
    'editor.action.formatDocument': 'Format File',
    'editor.action.commentLine': 'Comment or Uncomment',
    'editor.foldAll': 'Fold All',
    'editor.unfoldAll': 'Unfold All',
    'editor.action.toggleTabFocusMode': 'Let Tab Leave the Editor',
  },
}

/** As one string, so that typing in a file does not count as a change. */
const fileNames = computed(() => Object.keys(useProject().files).sort().join('\n'))
const isSplit = computed(() => useEditor().groups.length > 1)
const editing = computed(() => useEditor().active !== undefined && !useLayout().atHome)

function actionCommand(id: string, title: string, group: string): Command {
  return {
    id,
    title,
    menu: 'Edit',
    group,
    enabled: editing.value,
    run() {
      useLayout().showPanel('editor')
      codeEditor.value?.focus()
      codeEditor.value?.trigger('menu', id, undefined)
    },
  }
}

function travelCommand(direction: 'back' | 'forward', title: string, arrow: string): Command {
  const editor = useEditor()
  return {
    id: `editor.${direction}`,
    title,
    menu: 'Edit',
    group: '6',
    // On a Mac, Alt and an arrow moves by a word.
    keys: `${onMac ? 'CmdOrCtrl+' : ''}Alt+${arrow}`,
    enabled: editor.history.canGo(direction) && !useLayout().atHome,
    run: () => editor.travel(direction),
  }
}

function tabCommands(): Command[] {
  const editor = useEditor()
  const commands: Command[] = [
    {
      id: 'editor.goToFile',
      enabled: !!useProject().current,
      title: 'Go to File…',
      keys: 'CmdOrCtrl+P',
      run: () => (paletteQuery.value = 'File: '),
    },
    {
      id: 'editor.wrap',
      title: 'Wrap Long Lines',
      keys: 'Alt+Z',
      checked: editor.wrapping,
      run: () => (editor.wrapping = !editor.wrapping),
    },
    { id: 'editor.next', title: 'Next Tab', keys: 'Ctrl+Tab', run: () => editor.cycle(1) },
    {
      id: 'editor.previous',
      title: 'Previous Tab',
      keys: 'Ctrl+Shift+Tab',
      run: () => editor.cycle(-1),
    },
    {
      id: 'editor.close',
      title: 'Close Tab',
      keys: 'CmdOrCtrl+W',
      run: () => editor.active && editor.close([editor.active]),
    },
    {
      id: 'editor.reopen',
      title: 'Reopen Closed Tab',
      keys: 'CmdOrCtrl+Shift+T',
      enabled: !!editor.lastClosed && !useLayout().atHome,
      run: editor.reopen,
    },
    {
      id: 'editor.split',
      title: 'Split Editor',
      keys: 'CmdOrCtrl+\\',
      checked: isSplit.value,
      run: () => (isSplit.value ? editor.join() : editor.active && editor.split(editor.active)),
    },
  ]
  return commands.map((command) => ({
    menu: 'View',
    group: '3',
    enabled: editing.value,
    ...command,
  }))
}

function fileCommand(path: string): Command {
  return {
    id: `editor.open.${path}`,
    title: path,
    submenu: 'File',
    run: () => useEditor().open(path),
  }
}

export const editorFeature: Feature = {
  slots: [{ slot: 'statusBarEnd', order: 80, component: CursorStatus }],
  commands: () => [
    ...Object.entries(EDITOR_ACTIONS).flatMap(([group, actions]) =>
      Object.entries(actions).map(([id, title]) => actionCommand(id, title, group)),
    ),
    travelCommand('back', 'Go Back', 'Left'),
    travelCommand('forward', 'Go Forward', 'Right'),
    ...tabCommands(),
    ...fileNames.value.split('\n').filter(Boolean).map(fileCommand),
  ],
  start() {
    const project = useProject()
    serveEditMenu()
    serveDocuments()
    codeColourer.value = colourCodeBlocks
    project.onOpenedThrough((file) => useEditor().open(file))
  },
}
