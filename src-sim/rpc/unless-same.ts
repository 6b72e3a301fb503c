/** For a view of plain JSON: `previous` if that is equal, so that nothing is sent. */
export function unlessSame<Value>(value: Value, previous: Value | undefined): Value {
  return JSON.stringify(value) === JSON.stringify(previous) ? (previous as Value) : value
}
