/** The rows of the profile's two tables. */
import type { Cost, OwnerProfile, RootCost } from '@sim/emulator/profile/report'
import type { SourceLine } from '@sim/source/diagnostic'
import { baseName } from '@sim/source/files'
import { grouped } from '@sim/source/format'
import type { Table } from '../charts/export/csv'
import { causeOwner, fullName } from '../charts/owners'

/** A line of a function, or a step of the kernel's work for one cause. */
export interface Part extends Cost {
  source?: SourceLine
  name?: string
}

/** A function, or all of the kernel's work for one cause. */
export interface Row extends Cost {
  /** The same from one profile to the next. */
  key: string
  name: string
  file?: string
  isCause: boolean
  process: OwnerProfile['process']
  calls: number
  parts: Part[]
}

export function ownerKey({ process }: OwnerProfile): string {
  return process ? `${process.id}` : 'kernel'
}

export function ownerName({ process }: Pick<OwnerProfile, 'process'>): string {
  return process?.name ?? 'Kernel'
}

export function functionKey(owner: OwnerProfile, index: number): string {
  const { name, file } = owner.functions[index]
  return JSON.stringify([ownerKey(owner), name, file])
}

export function rowsOf(owner: OwnerProfile): Row[] {
  const functions = owner.functions.map(({ lines, ...cost }, index) => ({
    ...cost,
    key: functionKey(owner, index),
    isCause: false,
    process: owner.process,
    parts: lines.map(({ file, line, self, total }) => ({ source: { file, line }, self, total })),
  }))
  const causes = owner.roots.flatMap((root) => causeRow(owner, root) ?? [])
  return [...causes, ...functions].filter(({ total }) => total > 0)
}

function causeRow(owner: OwnerProfile, root: RootCost): Row | undefined {
  const { cause, calls, self, total, callees } = root
  if (!cause) return undefined
  const parts = [
    { name: 'Taking the interrupt', self, total: self },
    ...callees.map((call) => ({ ...call, name: owner.functions[call.function].name })),
  ].filter((part) => part.total > 0)
  const name = fullName(causeOwner(cause))
  return { key: cause, name, isCause: true, process: undefined, calls, self, total, parts }
}

/** A mean: `150`, or `12.5`. A call that began before the profile did is not counted as one. */
export function perCall(cycles: number, calls: number): string {
  if (calls === 0) return '–'
  const mean = cycles / calls
  return mean > 0 && mean < 0.05 ? '<0.1' : grouped(Number(mean.toFixed(mean < 100 ? 1 : 0)))
}

export function functionTable(rows: Row[]): Table {
  return {
    columns: ['Process', 'Function', 'File', 'Calls', 'Self (cycles)', 'Total (cycles)'],
    rows: rows.map((row) => [
      ownerName(row),
      row.name,
      row.file ?? '',
      row.calls,
      row.self,
      row.total,
    ]),
  }
}

export function lineTable(rows: Row[]): Table {
  return {
    columns: ['Process', 'Function', 'File', 'Line', 'Self (cycles)', 'Total (cycles)'],
    rows: rows.flatMap((row) =>
      row.parts.flatMap(({ source, self, total }) =>
        source ? [[ownerName(row), row.name, source.file, source.line, self, total]] : [],
      ),
    ),
  }
}

export function placeName({ file, line }: SourceLine): string {
  return `${baseName(file)}:${line}`
}
