import type { Speed } from '@sim/emulator/running/speed'

export const SPEEDS: { speed: Speed; title: string }[] = [
  { speed: 1, title: '1 instruction/s' },
  { speed: 10, title: '10 instructions/s' },
  { speed: 100, title: '100 instructions/s' },
  { speed: 10_000, title: '10,000 instructions/s' },
  { speed: 'realTime', title: 'Real time' },
  { speed: 'flatOut', title: 'Flat out' },
]
