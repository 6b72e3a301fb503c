/** Monaco is most of what the window compiles before anyone can type. */
import type { Plugin } from 'vite'

const MONACO = '/monaco-editor/esm/vs/'

/** Classes that are reached only through functions and options that Timeslice leaves alone. */
function neverMade(...names: string[]): string {
  const refusal = (name: string): string => `throw new Error('${name} is not bundled.')`
  return names
    .map((name) => `export class ${name} { constructor() { ${refusal(name)} } }`)
    .join('\n')
}

/** A contribution that no editor has. */
function absent(name: string): string {
  return `export class ${name} { static get() { return null } }`
}

/** Monaco's core imports these whether or not they are used. By module: what stands in for it. */
const STAND_INS: Record<string, string> = {
  'base/browser/ui/selectBox/selectBox.js': neverMade('SelectBox', 'SeparatorSelectOption'),
  'base/common/observableInternal/logging/debugger/devToolsLogger.js': neverMade('DevToolsLogger'),
  // The editor's font is bundled and monospaced, so one character is measured for all of them.
  'editor/browser/config/charWidthReader.js': `
    import { applyFontInfo } from './domFontInfo.js'
    export class CharWidthRequest { constructor(chr) { this.chr = chr } }
    export function readCharWidths({ document }, font, requests) {
      const ruler = document.createElement('div')
      applyFontInfo(ruler, font)
      ruler.style.position = 'fixed'
      ruler.textContent = '0'.repeat(256)
      const narrow = document.body.appendChild(ruler).offsetWidth / 256
      ruler.remove()
      for (const request of requests) {
        request.width = request.chr < '\\u3000' ? narrow * request.chr.length : font.fontSize
      }
    }`,
  'editor/browser/controller/editContext/native/nativeEditContext.js':
    neverMade('NativeEditContext'),
  'editor/browser/gpu/viewGpuContext.js': neverMade('ViewGpuContext'),
  'editor/browser/viewParts/minimap/minimap.js': `
    import { createFastDomNode } from '../../../../base/browser/fastDomNode.js'
    import { ViewPart } from '../../view/viewPart.js'
    export class Minimap extends ViewPart {
      getDomNode() { return createFastDomNode(document.createElement('div')) }
      prepareRender() {}
      render() {}
    }`,
  'editor/browser/viewParts/rulersGpu/rulersGpu.js': neverMade('RulersGpu'),
  'editor/browser/viewParts/viewLinesGpu/viewLinesGpu.js': neverMade('ViewLinesGpu'),
  'editor/browser/widget/diffEditor/diffEditorWidget.js': neverMade('DiffEditorWidget'),
  'editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js':
    neverMade('MultiDiffEditorWidget'),
  'editor/common/diff/linesDiffComputers.js': neverMade('linesDiffComputers'),
  'editor/common/model/tokens/treeSitter/treeSitterSyntaxTokenBackend.js': neverMade(
    'TreeSitterSyntaxTokenBackend',
  ),
  'editor/contrib/codeAction/browser/codeActionController.js': absent('CodeActionController'),
  'editor/contrib/colorPicker/browser/colorDetector.js': neverMade(
    'ColorDecorationInjectedTextMarker',
  ),
  'editor/contrib/colorPicker/browser/hoverColorPicker/hoverColorPickerParticipant.js': neverMade(
    'ColorHover',
    'HoverColorPickerParticipant',
  ),
  'editor/contrib/dropOrPasteInto/browser/copyPasteController.js': absent('CopyPasteController'),
  'editor/contrib/inlayHints/browser/inlayHintsHover.js': neverMade('InlayHintsHover'),
  'editor/contrib/inlineCompletions/browser/hintsWidget/inlineCompletionsHintsWidget.js': neverMade(
    'InlineSuggestionHintsContentWidget',
  ),
  'editor/standalone/browser/quickInput/standaloneQuickInputService.js': neverMade(
    'StandaloneQuickInputService',
  ),
  // Icons have one font and no themes here, and need none of the thousand variables for those.
  'platform/theme/browser/iconsStyleSheet.js': `
    import { getIconRegistry } from '../common/iconRegistry.js'
    const registry = getIconRegistry()
    const glyph = ({ defaults }) => defaults.fontCharacter ?? glyph(registry.getIcon(defaults.id))
    const rule = (icon) => '.codicon-' + icon.id + ':before{content:"' + glyph(icon) + '"}'
    export class UnthemedProductIconTheme {}
    export function getIconsStyleSheet() {
      const getCSS = () => registry.getIcons().map(rule).join('')
      return { getCSS, onDidChange: registry.onDidChange, dispose() {} }
    }`,
}

export function withoutUnusedMonaco(): Plugin {
  return {
    name: 'without-unused-monaco',
    enforce: 'pre',
    load: {
      filter: { id: Object.keys(STAND_INS).map((path) => `**${MONACO}${path}`) },
      handler: (id) => STAND_INS[id.split(MONACO)[1]],
    },
  }
}
