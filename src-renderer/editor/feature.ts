import { computed, watch } from 'vue'
import { paletteQuery } from '../commands/palette'
import { useProject } from '../state/project'
import type { Command, Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { codeColourer } from '../ui/code-colours'
import { colourCodeBlocks } from './code-blocks'
import { serveEditMenu } from './edit-menu'
import { codeEditor } from './extensions'
import { useEditor } from './store'

/** Actions of the editor, which binds them to keys itself. */
const EDITOR_ACTIONS = {
  'actions.find': 'Find',
  'editor.action.startFindReplaceAction': 'Replace',
  'editor.action.commentLine': 'Comment or Uncomment',
  'editor.action.gotoLine': 'Go to Line…',
  'editor.action.revealDefinition': 'Go to Definition',
  'editor.action.marker.next': 'Go to Next Problem',
  'editor.action.toggleTabFocusMode': 'Let Tab Leave the Editor',
}

/** As one string, so that typing in a file does not count as a change. */
const fileNames = computed(() => Object.keys(useProject().files).sort().join('\n'))
const editing = computed(() => useEditor().active !== undefined && !useLayout().atHome)

function actionCommand([id, title]: [string, string]): Command {
  return {
    id,
    title,
    menu: 'Edit',
    group: '5',
    enabled: editing.value,
    run() {
      useLayout().showPanel('editor')
      codeEditor.value?.focus()
      codeEditor.value?.trigger('menu', id, undefined)
    },
  }
}

function tabCommands(): Command[] {
  const editor = useEditor()
  const commands: Command[] = [
    {
      id: 'editor.goToFile',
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
      run: () => editor.active && editor.close(editor.active),
    },
  ]
  return commands.map((command) => ({
    ...command,
    menu: 'View',
    group: '3',
    enabled: editing.value,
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
  commands: () => [
    ...Object.entries(EDITOR_ACTIONS).map(actionCommand),
    ...tabCommands(),
    ...fileNames.value.split('\n').filter(Boolean).map(fileCommand),
  ],
  start() {
    const project = useProject()
    serveEditMenu()
    codeColourer.value = colourCodeBlocks
    watch(
      () => project.current,
      (opened) => opened?.focus && useEditor().open(opened.focus),
    )
  },
}
