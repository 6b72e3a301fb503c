/** A bad expression is found when the lab is read, at its own characters. */
import { expect, test } from 'vitest'
import { bare, readSmallLab, smallLabYaml } from '../testing/small-lab'

const rule = (fields) => `- kind: rule\n${fields.replace(/^/gm, '  ')}`

test.each([
  [rule('that: TOD = 3'), '=', "'that': To compare, write '==' and not '='."],
  [
    rule('that: shar(0) > 3'),
    'shar(0)',
    "'that': There is no function 'shar'. Did you mean 'share'?",
  ],
  [rule(`always: 'cpu() > 3'`), 'cpu()', "'cpu' takes 1 to 3 arguments, and has 0 here."],
  [rule('that: "entries(\\"timr\\") > 8z"'), '8z', '8z'],
  [rule('that: entries("timr")'), '"timr"', "Did you mean 'timer'?"],
  [
    rule('that: >-\n  TOD > 0 &&\n  name(0) + 1'),
    'name(0)',
    'This is text, and a number is needed',
  ],
  [rule('that: cause() == 3'), '3', 'This is a number, and text is needed'],
  [rule("that: cause() == 'timer'"), "'", 'Text goes in double quotes.'],
  [rule('that: (TOD > 1'), '1', "Expected ')', but the expression ends."],
  [rule('that: all(1, 2)'), 'all(1, 2)', 'Write all(p, …)'],
  [rule('that: old(TOD)'), 'old(TOD)', "'old' cannot be used here."],
  [rule('that: constructor(1)'), 'constructor(1)', "no function 'constructor'"],
  [rule('that: matches(text(0), "(a")'), '"(a"', 'This is not a pattern: missing closing ).'],
  [rule('that: 1\nlet: { n: 1 +* }'), '*', "'n': Expected a name or a number"],
  [rule("that: 1\nmessage: 'It''s {TOD} and {nam(0)}.'"), 'nam(0)', "Did you mean 'name'?"],
  [rule('that: 1\nmessage: It is {TOD.'), '{', "This '{' has no partner."],
  [rule('that: 1\nadvice: [{ when: 1 2, say: No. }]'), '2', 'Expected an operator'],
  [rule('that: 1\nwithin: 3'), '3', "This goes with 'always' or 'eventually'"],
  [rule('that: 1\nat: tick'), 'tick', 'Give one or a list of timer, keyboard'],
  [rule('always: 1\nwhen: TOD'), 'TOD', "give 'at' or 'after' too"],
  [rule('that: !ready(0)'), undefined, 'YAML needs single quotes'],
  [rule('message: Hello.'), undefined, "Give one of 'that', 'always' and 'eventually'"],
  [rule(`that: ${'('.repeat(100_000)}`), undefined, 'too long'],
  ['- { kind: output, matches: (a)\\1 }', '(a)\\1', 'no backreferences'],
  ["- { kind: output, matches: '(a{999}){999}' }", undefined, 'pattern'],
  ['- { kind: target, equals: 1, measure: { kind: value, of: 1 + tick() } }', 'tick()', "'ticks'"],
])('mistake %# is named and marked', (expectation, marked, message) => {
  const yaml = smallLabYaml(expectation)
  const { lab, diagnostics } = readSmallLab(bare('HALT()'), yaml)
  expect(lab).toBeUndefined()
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message) }])
  const [{ line, column, length }] = diagnostics
  if (marked) expect(yaml.split('\n')[line - 1].substr(column - 1, length)).toBe(marked)
})
