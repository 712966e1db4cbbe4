// Which files Go would build: `go help buildconstraint`. The target is fixed, so that the output is the same anywhere.

const TAGS = new Set(['linux', 'amd64', 'unix', 'gc', 'cgo'])

const SYSTEMS =
  'aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows zos'
const PROCESSORS = `386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 mips64p32le
  ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm`
const anyOf = (words: string): string => `(${words.split(/\s+/).join('|')})`
const SUFFIX = new RegExp(`(?:_${anyOf(SYSTEMS)})?(?:_${anyOf(PROCESSORS)})?\\.go$`)

const holds = (tag: string): boolean => TAGS.has(tag) || /^go1\.\d+$/.test(tag)

/** `!` binds tighter than `&&`, and that than `||`. */
const isMet = (expression: string): boolean => {
  const tokens = expression.match(/&&|\|\||[!()]|[^\s!()&|]+/g) ?? []
  const takes = (token: string): boolean => tokens[0] === token && !!tokens.shift()
  const single = (): boolean => {
    if (takes('!')) return !single()
    if (!takes('(')) return holds(tokens.shift() ?? '')
    const result = either()
    takes(')')
    return result
  }
  const all = (): boolean => {
    let result = single()
    while (takes('&&')) result = single() && result
    return result
  }
  const either = (): boolean => {
    let result = all()
    while (takes('||')) result = all() || result
    return result
  }
  return either()
}

export const hasBuiltName = (name: string): boolean =>
  /^[^_.].*(?<!_test)\.go$/.test(name) &&
  (SUFFIX.exec(name) ?? []).slice(1).every((tag) => !tag || holds(tag))

export const meetsConstraints = (text: string): boolean => {
  const [header] = text.replace(/^\ufeff/, '').split(/^package\s/m, 1)
  const [, expression] = /^\/\/go:build\s(.*)/m.exec(header) ?? []
  if (expression !== undefined) return isMet(expression)
  // In the older form, a comma means "and" and a space "or".
  return [...header.matchAll(/^\/\/ ?\+build (.*)/gm)].every(([, line]) =>
    isMet(line.trim().replace(/\s+/g, '||').replaceAll(',', '&&')),
  )
}
