/** Part of the page as a file that stands alone. A PNG is the SVG, drawn large. */
import inter400 from '@fontsource/inter/files/inter-latin-400-normal.woff2?inline'
import inter500 from '@fontsource/inter/files/inter-latin-500-normal.woff2?inline'
import inter600 from '@fontsource/inter/files/inter-latin-600-normal.woff2?inline'
import mono400 from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2?inline'
import mono600 from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-600-normal.woff2?inline'
import { svgElement, svgOf } from './svg-of'

const PNG_SCALE = 4
/** No larger canvas works everywhere. */
const MAX_PNG_SIDE = 16_384

/** An SVG cannot reach the page's fonts, so it carries them. */
const FONTS = [
  { family: 'Inter', weight: 400, url: inter400 },
  { family: 'Inter', weight: 500, url: inter500 },
  { family: 'Inter', weight: 600, url: inter600 },
  { family: 'JetBrains Mono', weight: 400, url: mono400 },
  { family: 'JetBrains Mono', weight: 600, url: mono600 },
]

export async function pictureOf(
  element: HTMLElement,
  format: 'svg' | 'png',
): Promise<string | Uint8Array> {
  const svg = svgOf(element)
  const faces = FONTS.filter(({ family }) => svg.querySelector(`[font-family*="${family}"]`)).map(
    ({ family, weight, url }) =>
      `@font-face { font-family: '${family}'; font-weight: ${weight}; src: url(${url}) }`,
  )
  const rules = [...faces, 'text { font-variant-ligatures: none; white-space: pre }']
  svg.prepend(svgElement('style', {}, rules.join('\n')))
  const text = `${withoutControls(new XMLSerializer().serializeToString(svg))}\n`
  return format === 'svg' ? text : rasterise(text)
}

/** Names come from the user's files, and XML does not allow every character. */
function withoutControls(xml: string): string {
  return xml.replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
}

async function rasterise(svg: string): Promise<Uint8Array> {
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`
  await image.decode()
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height))
  const [width, height] = [image.width, image.height].map((side) => Math.floor(side * scale))
  const canvas = new OffscreenCanvas(width, height)
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height)
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
}
