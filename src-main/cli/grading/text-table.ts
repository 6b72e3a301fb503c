import { printable } from '@sim/source/printable'

/** One line for each row, with the columns aligned. */
export function alignedRows(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  )
  return rows.map((row) =>
    row
      .map((cell, column) => printable(cell).padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  )
}
