import { expect, test } from 'vitest'
import { BETA, build, project } from './testing/builds'

const RETURNS = 'SUBC(XP, 4, XP) JMP(XP)'
const READS = `RDCHAR() ${RETURNS}`
const STOPS = 'HALT()'

/** Each handler is `label: body`, in the order of the vectors from 8 on. */
function listing(options, ...handlers) {
  const vectors = handlers.map((handler) => `BR(${handler.split(':')[0]})`)
  return `${BETA}.options ${options}\nBR(start)\nBR(start)\n${vectors.join('\n')}
    ${[...new Set(handlers)].join('\n')}\nstart: HALT()`
}

function verdict(sources) {
  const { program, diagnostics } = build(sources)
  return [program!.config.layout, ...diagnostics.map(({ line, message }) => `${line}: ${message}`)]
}

test.each([
  listing('clock', `I_Seg: ${STOPS}`, `I_Clk: ${RETURNS}`),
  listing('clk tty', `a: ${RETURNS}`, `timer_h: ${RETURNS}`, `b: ${READS}`, `c: ${STOPS}`),
  listing('tty', `bad: ${STOPS}`, `bad: ${STOPS}`, `OnKey: ${READS}`),
  `${BETA}.options clock\nBR(go) LONG(0) LONG(0) BR(tick)\ntick: HALT()\ngo: HALT()`,
  `${BETA}.options clock\nBR(go)\n. = 12\nBR(tick)\ntick: ${RETURNS}\ngo: HALT()`,
])('the names of the handlers show the newer layout: %#', (source) => {
  expect(verdict(source)).toEqual(['segmented'])
})

test.each([
  listing('clock', `a: ${STOPS}`, `b: ${STOPS}`),
  listing('clock tty', `a: ${STOPS}`, `b: ${RETURNS}`),
  listing('clock tty', `a: ${RETURNS}`, `b: ${RETURNS}`, `c: ${READS}`),
  listing('clock', `a: ${RETURNS}`, `tick: ${STOPS}`),
  `${BETA}.options clock\nBR(go)\nHALT()\nHALT()\ntick: ${RETURNS}\ngo: HALT()`,
])('the code alone draws a warning, which either setting ends: %#', (source) => {
  expect(verdict(source)).toEqual(['lecture', expect.stringMatching(/^6: .*VEC_CLK = 12/)])
  expect(verdict(`${source}\nVEC_CLK = 12`)).toEqual(['segmented'])
  expect(verdict(`${source}\nVEC_CLK = 8`)).toEqual(['lecture'])
})

test.each([
  listing('clock', `I_Clk: ${STOPS}`, `other_clock: ${RETURNS}`),
  listing('clock', `a: ${RETURNS}`, `I_Kbd: ${RETURNS}`),
  listing('clock', `a: ${RETURNS}`, `unexpected: ${STOPS}`),
  listing('clock tty', `a: ${RETURNS}`, `b: ${READS}`, `c: ${RETURNS}`),
  listing('clock', `a: ${STOPS}`, `a: ${STOPS}`),
  listing('tty noclock', `a: ${STOPS}`, `b: ${RETURNS}`),
  `${BETA}.options clock\nBR(go) HALT() BR(h)\nticks: LONG(0)\nh: HALT()\ngo: HALT()`,
  `${BETA}.options clock\nBR(go) HALT() BR(h)\ngo: BR(wait_tick)\nh: HALT()\nwait_tick: HALT()`,
  `${BETA}.options clock\nBR(go)\n. = VEC_KBD\nBR(clock_h)\nclock_h: ${RETURNS}\ngo: HALT()`,
])('a program for the lecture layout is left in peace: %#', (source) => {
  expect(verdict(source)).toEqual(['lecture'])
})

test('a project is only warned, since a misplaced vector may be the mistake to find', () => {
  const files = { 'k.uasm': listing('clock', `a: ${STOPS}`, `clock_h: ${RETURNS}`) }
  const withMachine = (machine) => verdict(project({ kernel: ['k.uasm'], machine }, files))
  expect(withMachine({})).toEqual(['lecture', expect.stringContaining('machine.layout')])
  expect(withMachine({ layout: 'segmented' })).toEqual(['segmented'])
  expect(withMachine({ layout: 'lecture' })).toEqual(['lecture'])
})
