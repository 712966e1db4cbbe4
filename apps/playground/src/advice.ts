/** The ends of messages that speak to a programmer who calls `json`, and what can be done from this page. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/, or set (relaxed|nonFinite): true[^"]*$/, ', or use the unmarshal command with --relaxed'],
  [/; read values in a row with [^"]*$/, '; leave one, or use the unmarshal command, which reads JSON Lines'],
  [/, or read it with decodePartial$/, ''],
  [/; use bigint with json\(\)$/, '; rebuild from this text to read it as a bigint'],
]

export const withPageAdvice = (message: string): string =>
  ADVICE.reduce((text, [ending, advice]) => text.replace(ending, advice), message)
