/** A spreadsheet runs text that starts like this as a formula. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/

/**
 * RFC 4180 text, in which text cells stay text. Text outside ASCII brings a byte order mark, without
 * which Excel misreads it.
 */
export function toCsv(rows: readonly (readonly (string | number)[])[]): string {
  const cell = (value: string | number): string =>
    typeof value === 'number' ? String(value) : asTextCell(value)
  const text = rows.map((row) => csvLine(row.map(cell))).join('')
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text
}

/** With a leading apostrophe, if a spreadsheet would otherwise run it. */
export function asTextCell(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text
}

export function csvLine(cells: readonly string[], delimiter = ','): string {
  const quoted = (text: string): string =>
    /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  return `${cells.map(quoted).join(delimiter)}\r\n`
}
