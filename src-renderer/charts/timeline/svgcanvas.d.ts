declare module 'svgcanvas' {
  /** Takes a canvas's drawing calls, and makes SVG of them. */
  export const Context: new (size: {
    width: number
    height: number
  }) => CanvasRenderingContext2D & { getSvg(): SVGSVGElement }
}
