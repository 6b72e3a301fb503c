/**
 * Redraws part of the page as plain SVG shapes and text, which slide and drawing programs can read:
 * no HTML, no style sheet and no CSS variables. It knows backgrounds, borders, text and inline SVG.
 */
type Attributes = Record<string, string | number>

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'
const FONT_PROPERTIES = ['font-family', 'font-size', 'font-weight', 'font-style']
const INHERITED_PROPERTIES = [
  ...FONT_PROPERTIES,
  ...['stroke-width', 'stroke-dasharray', 'stroke-linejoin', 'stroke-linecap', 'paint-order'],
  ...['text-anchor', 'shape-rendering'],
]
const CENTRAL_BASELINE = '0.36em'
const PAGE_ATTRIBUTE = /^(class|style|role|tabindex|data-.*|aria-.*)$/

const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!

export function svgElement(name: string, attributes: Attributes, text?: string): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, name)
  setAttributes(element, attributes)
  if (text !== undefined) element.textContent = text
  return element
}

export function svgOf(root: HTMLElement): SVGElement {
  const { x, y, width, height } = root.getBoundingClientRect()
  const size = { width: Math.floor(width), height: Math.floor(height) }
  const svg = svgElement('svg', { ...size, viewBox: `0 0 ${size.width} ${size.height}` })
  const page = svgElement('g', { transform: `translate(${-x} ${-y})` })
  page.append(...shapesOf(root, Infinity))
  svg.append(page)
  return svg
}

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, typeof value === 'number' ? `${+value.toFixed(2)}` : value)
  }
}

/** Text is cut off at `clipRight`. */
function shapesOf(element: Element, clipRight: number): Element[] {
  const style = getComputedStyle(element)
  const isHidden = style.display === 'none' || style.visibility === 'hidden'
  if (isHidden || element.classList.contains('visually-hidden')) return []
  if (element instanceof SVGSVGElement) {
    const { a, b, c, d, e, f } = element.getScreenCTM()!
    const group = svgElement('g', { transform: `matrix(${[a, b, c, d, e, f].join(' ')})` })
    group.append(...[...element.children].flatMap((child) => copyOf(child)))
    return [group]
  }
  const box = element.getBoundingClientRect()
  const right = style.textOverflow === 'ellipsis' ? box.right : clipRight
  const shapes = [
    ...boxShapes(box, style),
    ...[...element.childNodes].flatMap((child) => {
      if (child instanceof Text) return textShapes(child, style, right)
      return child instanceof Element ? shapesOf(child, right) : []
    }),
  ]
  if (style.opacity === '1') return shapes
  const group = svgElement('g', { opacity: style.opacity })
  group.append(...shapes)
  return [group]
}

function boxShapes({ x, y, width, height }: DOMRect, style: CSSStyleDeclaration): Element[] {
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map((side) =>
    parseFloat(style.getPropertyValue(`border-${side}-width`)),
  )
  const boxes: [string, Attributes][] = [
    [style.backgroundColor, { x, y, width, height, rx: parseFloat(style.borderTopLeftRadius) }],
    [style.borderTopColor, { x, y, width, height: top }],
    [style.borderRightColor, { x: x + width - right, y, width: right, height }],
    [style.borderBottomColor, { x, y: y + height - bottom, width, height: bottom }],
    [style.borderLeftColor, { x, y, width: left, height }],
  ]
  return boxes
    .filter(([, box]) => box.width && box.height)
    .map(([colour, box]) => ({ ...box, ...paint('fill', colour) }))
    .filter((box) => box.fill !== 'none')
    .map((box) => svgElement('rect', box))
}

/** One for each line that the text takes. */
function textShapes(node: Text, style: CSSStyleDeclaration, clipRight: number): Element[] {
  const lines: { box: DOMRect; text: string }[] = []
  const range = new Range()
  for (const { 0: character, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index)
    range.setEnd(node, index + character.length)
    const box = range.getBoundingClientRect()
    const line = lines.at(-1)
    if (box.width === 0 || box.left > clipRight) continue
    const text = box.right > clipRight + 1 ? '…' : character.replace(/\s/, ' ')
    if (line && box.top < line.box.top + line.box.height / 2) line.text += text
    else lines.push({ box, text })
  }
  probe.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`
  const ascent = probe.measureText('').fontBoundingBoxAscent
  const look = {
    ...Object.fromEntries(FONT_PROPERTIES.map((name) => [name, style.getPropertyValue(name)])),
    ...paint('fill', style.color),
    ...(style.textDecorationLine !== 'none' && { 'text-decoration': style.textDecorationLine }),
  }
  return lines
    .filter(({ text }) => text.trim())
    .map(({ box, text }) => svgElement('text', { x: box.x, y: box.y + ascent, ...look }, text))
}

/** With what style sheets gave it as attributes, but for those that it inherits. */
function copyOf(element: Element, inherited: Attributes = {}): Element[] {
  const style = getComputedStyle(element)
  if (style.display === 'none') return []
  const look: Attributes = {
    ...Object.fromEntries(INHERITED_PROPERTIES.map((name) => [name, style.getPropertyValue(name)])),
    ...paint('fill', style.fill, Number(style.fillOpacity)),
    ...paint('stroke', style.stroke, Number(style.strokeOpacity)),
  }
  const copy = svgElement(element.localName, {})
  for (const { name, value } of element.attributes) {
    if (!PAGE_ATTRIBUTE.test(name) && !(name in look)) copy.setAttribute(name, value)
  }
  const own = Object.entries(look).filter(([name, value]) => value !== inherited[name])
  setAttributes(copy, Object.fromEntries(own))
  if (style.opacity !== '1') copy.setAttribute('opacity', style.opacity)
  // Few programs but browsers know dominant-baseline.
  copy.removeAttribute('dominant-baseline')
  if (element instanceof SVGTextElement && /central|middle/.test(style.dominantBaseline)) {
    copy.setAttribute('dy', CENTRAL_BASELINE)
  }
  for (const child of element.childNodes) {
    if (child instanceof Element) copy.append(...copyOf(child, look))
    else if (child instanceof Text) copy.append(child.data)
  }
  return [copy]
}

/** Any CSS colour, mixed ones too, as SVG 1.1 writes it. */
function paint(property: 'fill' | 'stroke', colour: string, opacity = 1): Attributes {
  probe.clearRect(0, 0, 1, 1)
  probe.fillStyle = colour === 'none' ? 'transparent' : colour
  probe.fillRect(0, 0, 1, 1)
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data
  return {
    [property]: alpha === 0 ? 'none' : `rgb(${red}, ${green}, ${blue})`,
    [`${property}-opacity`]: (opacity * alpha) / 255,
  }
}
