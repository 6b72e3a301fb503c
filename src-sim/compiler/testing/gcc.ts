import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** The Beta's sizes and rounding. On Debian, `-m32` needs the package gcc-multilib. */
const LIKE_THE_BETA = ['-m32', '-msse2', '-mfpmath=sse', '-fwrapv', '-fno-builtin']
/** With these, a program that has undefined behaviour stops instead of giving a checksum. */
const TRAPS = ['-fsanitize=undefined', '-fsanitize-undefined-trap-on-error']
const MAIN = 'int printf(const char *, ...); int main(void) { printf("%u", checksum()); }'

/** What a program prints when this computer's gcc compiles it. */
export function outputByGcc(source: string, flags: string[] = []): string {
  const folder = mkdtempSync(join(tmpdir(), 'timeslice-gcc-'))
  try {
    const program = join(folder, 'program')
    const options = ['-w', ...LIKE_THE_BETA, ...flags, '-x', 'c', '-', '-o', program, '-lm']
    execFileSync('gcc', options, { input: source })
    return execFileSync(program, { encoding: 'utf8' })
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function checksumByGcc(source: string): number {
  return Number(outputByGcc(source + MAIN, TRAPS))
}
