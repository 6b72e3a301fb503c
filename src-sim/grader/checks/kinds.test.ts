import { describe, expect, test } from 'vitest'
import { bare, judged, timesharing } from '../testing/small-lab'

const print = (text) => [...text].map((letter) => `CMOVE('${letter}', R0) WRCHAR()`).join('\n')

describe('a pattern on output', () => {
  const project = timesharing([
    'int main(void) { for (int i = 0; i < 60; i++) putchar(97); puts("!42"); for (;;); }',
  ])
  const matching = (matches) => judged(project, { kind: 'output', matches })

  test('is found anywhere, unless it is anchored', () => {
    expect(matching('!\\d+').message).toBe('Passed in 1 run.')
    expect(matching('^\\d+').message).toMatch(
      /shows "a+…", which does not fit the pattern `\^\\d\+`/,
    )
  })

  test('that would backtrack for years ends', () => {
    expect(matching('^(a+)+$').message).toContain('does not fit')
  })

  test('must be printed for the right reason', () => {
    const faked = timesharing(
      ['int main(void) { for (;;); }'],
      ['WakeSleepers();', "__wrchar('7');"],
    )
    expect(judged(faked, { kind: 'output', matches: '\\d' }).message).toContain(
      'no process had asked',
    )
  })
})

test('an expression is a measure', () => {
  const measure = { kind: 'value', of: 'R1 * 2 + table[1]', called: 'the total', unit: 'hex' }
  const project = bare('CMOVE(5, R1) HALT() table: LONG(0) LONG(7)')
  expect(judged(project, { kind: 'target', measure, equals: 16 }, { mayHalt: true }).message).toBe(
    'The total is 0x00000011, but it should be 0x00000010.',
  )
})

describe('a check-off', () => {
  const sum = 'o'.charCodeAt(0) * 31 + 'k'.charCodeAt(0) + 36036
  const message = (text, checksum) =>
    judged(bare(text), { kind: 'checkoff', checksum }, { mayHalt: true }).message

  test('of the console passes with the right text alone', () => {
    const directive = `.tcheckoff "url" "Lab" ${sum}\n`
    expect(message(`${directive}${print('ok')} HALT()`, sum)).toBe('Passed in 1 run.')
    expect(message(`${directive}${print('no')} HALT()`, sum)).toContain('Check-off "Lab" failed')
  })

  test('of memory names the wrong word', () => {
    const total = 0x100 + 5 + 36036
    const storing = (value) =>
      `.pcheckoff "url" "Lab" ${total}\n.verify 0x100 1 5\nCMOVE(${value}, R0) ST(R0, 0x100) HALT()`
    expect(message(storing(5), total)).toBe('Passed in 1 run.')
    expect(message(storing(6), total)).toContain('holds 0x00000006, and 0x00000005 is expected')
  })

  test('that the student has changed or removed fails', () => {
    const own = '.tcheckoff "url" "Lab" 36036\nHALT()'
    expect(message(own, sum)).toContain(`has the sum 36036, and the lab's has ${sum}`)
    expect(message(own, undefined)).toContain("is not in one of the lab's own files")
    expect(message('HALT()', sum)).toContain('has no `.tcheckoff`')
  })
})

describe('a lottery', () => {
  const drawing = (ticket, ticks = 4000) => {
    const pick = `static unsigned n = 1; unsigned t = (${ticket}) % 8; return t < 1 ? 0 : t < 3 ? 1 : 2;`
    const busy = Array(3).fill('int main(void) { for (;;); }')
    const project = timesharing(busy, ['static int turn;', `static int turn; ${pick}`])
    return judged(project, { kind: 'lottery' }, { ticks, variants: [{ timerPeriod: 1009 }] })
      .message
  }

  test.each(['__random()', '(n = n * 1103515245 + 12345) >> 16'])('by %s passes', (ticket) => {
    expect(drawing(ticket)).toBe('Passed in 1 run.')
  })

  test.each(['n++', 'n = n * 1103515245 + 12345', '(n += 0x9E3779B9) >> 29'])(
    'by %s is a pattern',
    (ticket) => {
      expect(drawing(ticket)).toMatch(/^The winners follow a pattern: \d+% of [\d,]+ draws/)
    },
  )

  test('of few draws is neither passed nor called a pattern', () => {
    expect(drawing('n++', 100)).toContain('too few to tell')
  })
})
