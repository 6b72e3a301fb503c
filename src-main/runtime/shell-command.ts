const PLAIN_ON_UNIX = /^[\p{L}\p{N}_+=:,./@%-]+$/u
const PLAIN_ON_WINDOWS = /^[\p{L}\p{N}_+=:./\\~-]+$/u

function quoteForUnix(word: string): string {
  return PLAIN_ON_UNIX.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}

/**
 * Double quotes suit both cmd and PowerShell. A word that PowerShell would expand inside them gets
 * its single quotes instead, since it is the default shell and no spelling suits both.
 */
function quoteForWindows(word: string): string {
  if (PLAIN_ON_WINDOWS.test(word)) return word
  if (/[$`"“”„]/.test(word)) return `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`
  // A backslash just before the closing quote would escape it.
  return `"${word.replace(/\\+$/, '$&$&')}"`
}

/** A command to print, quoted so that the user can paste it into this system's shell. */
export function shellCommand(words: string[], platform = process.platform): string {
  return words.map(platform === 'win32' ? quoteForWindows : quoteForUnix).join(' ')
}
