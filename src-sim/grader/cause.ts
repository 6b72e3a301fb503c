/**
 * Equal for two failures that say the same thing, at whatever cycle and with whatever values. A
 * message's first sentence is what was seen.
 */
export function causeOf(message: string): string {
  return message.split('. ', 1)[0].replace(/\b(0x[\dA-F]+|\d+(,\d{3})*(\.\d+)?)\b/gi, '#')
}
