import { toCsv } from '@sim/source/csv'
import { exportFile } from '../../platform/export-file'

/** A chart's figures, for its table view and for CSV. */
export interface Table {
  columns: string[]
  rows: (string | number)[][]
}

export async function exportCsv(name: string, { columns, rows }: Table): Promise<void> {
  await exportFile(`${name}.csv`, toCsv([columns, ...rows]))
}
