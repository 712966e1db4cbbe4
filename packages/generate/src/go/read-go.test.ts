import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { loadModule } from '@unmarshal/testing'
import { afterAll, describe, expect, test } from 'vitest'
import { print } from '../print/module.ts'
import { readGo } from './read-go.ts'

const scratch = mkdtempSync(join(tmpdir(), 'unmarshal-go-'))
afterAll(() => rmSync(scratch, { recursive: true }))

/** In the sources, ~ stands for a backtick. */
const read = async (sources, { paths = ['.'], modules = {}, ...options } = {}) => {
  const folder = mkdtempSync(join(scratch, 'case-'))
  const files = typeof sources === 'string' ? { 'api.go': `package api\n${sources}` } : sources
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text.replaceAll('~', '`'))
  }
  const model = await readGo(
    paths.map((path) => join(folder, path)),
    { only: [], strict: false, map: [], ...options },
  )
  const source = print(model)
  const codecs = loadModule(source, modules)
  return {
    source,
    codecs,
    names: Object.keys(codecs),
    docs: Object.fromEntries(model.definitions.map(({ name, doc }) => [name, doc])),
    warnings: model.warnings.map(({ place, message }) => `${relative(folder, place)}: ${message}`),
    decode: (text, name = 'T') => c.decodeOrThrow(json(codecs[name]), text),
    takes: (text, name = 'T') => c.isRight(json(codecs[name]).decode(text)),
    rewrite: (text, name = 'T') => json(codecs[name]).encode(c.decodeOrThrow(json(codecs[name]), text)),
  }
}

const IMPORTS = 'import ("time"; "encoding/json"; "math/big")\n'
const field = (type, options, more = '') => read(`${IMPORTS}type T struct { V ${type} }\n${more}`, options)
const keysOf = async (source) => Object.keys((await read(source)).codecs.T.props)

describe('a field', () => {
  test.each([
    ['string', '', '"a"', 'a', '1'],
    ['bool', false, 'true', true, '"true"'],
    ['int', 0, '-3', -3, '1.5'],
    ['uint', 0, '3', 3, '-1'],
    ['int8', 0, '-128', -128, '128'],
    ['rune', 0, '97', 97, '2147483648'],
    ['int64', 0n, '9223372036854775807', 2n ** 63n - 1n, '9223372036854775808'],
    ['uint64', 0n, '18446744073709551615', 2n ** 64n - 1n, '-1'],
    ['float32', 0, '0.5', 0.5, '"1"'],
    ['*int', null, '0', 0, '""'],
    ['[]*string', [], '[null,"a"]', [null, 'a'], '[1]'],
    ['[]byte', new Uint8Array(), '"aGk="', Uint8Array.of(104, 105), '[104]'],
    ['[2]byte', [0, 0], '[1,2]', [1, 2], '"AQI="'],
    ['[1<<2 + 1]bool', Array(5).fill(false), '[true,true,true,true,true]', Array(5).fill(true), '[true]'],
    ['map[string][]int', {}, '{"a":[1]}', { a: [1] }, '[1]'],
    ['map[int8]bool', {}, '{"-1":true}', { '-1': true }, '{"128":true}'],
    ['map[uint64]int', {}, '{"18446744073709551615":1}', { '18446744073709551615': 1 }, '{"a":1}'],
    ['struct{ A int }', { A: 0 }, '{"A":1}', { A: 1 }, '1'],
    ['time.Time', undefined, '"1970-01-01T00:00:01.000Z"', new Date(1000), '"1970"'],
    ['time.Duration', 0n, '1500', 1500n, '"1s"'],
    ['json.Number', '0', '2.10', '2.10', 'true'],
    ['*big.Int', null, `1${'0'.repeat(30)}`, 10n ** 30n, '1.5'],
    ['int64 ~json:",string"~', 0n, '"9007199254740993"', 9007199254740993n, '1'],
    ['*bool ~json:",string"~', null, '"true"', true, 'true'],
    ['string ~json:",string"~', '', '"\\"a\\""', 'a', '"a"'],
    ['[]int ~json:",string"~', [], '[1]', [1], '"[1]"'],
  ])('of %s has its zero value, and reads and writes what Go does', async (type, zero, text, value, bad) => {
    const { decode, rewrite, takes, warnings } = await field(type)
    expect([decode('{}').V, decode('{"V":null}').V, decode(`{"V":${text}}`).V]).toEqual([zero, zero, value])
    expect([rewrite(`{"V":${text}}`), takes(`{"V":${bad}}`), warnings]).toEqual([`{"V":${text}}`, false, []])
  })

  test.each([
    ['json.RawMessage', '{"V":[1.50]}'],
    ['json.RawMessage ~json:",omitempty"~', '{"V":null}'],
    ['json.RawMessage ~json:",omitempty"~', '{}'],
    ['json.Number ~json:",omitempty"~', '{}'],
    ['any', '{"V":{"a":null}}'],
    ['map[bool]int ~json:",omitempty"~', '{}'],
  ])('of %s writes %s back', async (type, text) => expect((await field(type)).rewrite(text)).toBe(text))

  test.each([
    ['int', true],
    ['*int', true],
    ['[]int', true],
    ['any', true],
    ['time.Time ~json:",omitempty"~', true],
    ['struct{ A int } ~json:",omitempty"~', true],
    ['[1]int ~json:",omitempty"~', true],
    ['int ~json:",omitempty"~', false],
    ['[]byte ~json:",omitempty"~', false],
    ['map[string]int ~json:",omitzero"~', false],
    ['time.Time ~json:",omitzero"~', false],
    ['struct{ A int } ~json:",omitzero"~', false],
  ])('of %s is demanded under strict: %s', async (type, isDemanded) =>
    expect((await field(type, { strict: true })).takes('{}')).toBe(!isDemanded),
  )

  test.each([
    ['string', '', false],
    ['int64', 0n, false],
    ['[]int', [], false],
    ['[]byte', new Uint8Array(), false],
    ['map[string]int', {}, false],
    ['json.Number', undefined, false],
    ['time.Time', undefined, false],
    ['struct{ A int }', undefined, false],
    ['*int', null, true],
    ['any', null, true],
  ])('of %s that Go leaves out is %o under strict, and takes null: %s', async (type, zero, takesNull) => {
    const { decode, takes } = await field(`${type} ~json:",omitempty,omitzero"~`, { strict: true })
    expect([decode('{}').V, takes('{"V":null}')]).toEqual([zero, takesNull])
  })

  test('behind an embedded pointer takes null under strict only if it can be nil', async () => {
    const { takes } = await read('type E struct { A int; B []int }; type T struct { *E }', { strict: true })
    expect(['{}', '{"A":null}', '{"B":null}'].map((text) => takes(text))).toEqual([true, false, true])
  })

  test.each([false, true])('of any keeps large integers with bigIntegers; strict: %s', async (strict) => {
    const codec = json((await field('any', { strict })).codecs.T, { bigIntegers: true })
    for (const text of ['{"V":9007199254740993}', '{"V":[{"a":9007199254740993}]}'])
      expect(codec.encode(c.decodeOrThrow(codec, text))).toBe(text)
  })

  test('of any refers to JsonValue under strict, which is there only then', async () => {
    expect((await field('any', { strict: true })).source).toContain('V: JsonValue')
    expect((await field('int', { strict: true })).names).toEqual(['T'])
  })

  test.each([
    ['big.Int', 1],
    ['[2]big.Rat', 1],
    ['map[string]big.Float', 1],
    ['[]big.Int', 0],
    ['map[string]*big.Int', 0],
  ])('of %s has %i warnings that Go needs its address', async (type, count) =>
    expect((await field(type)).warnings).toEqual(
      Array(count).fill(expect.stringMatching(/^api.go:3: Go writes a big.\w+ as {}/)),
    ),
  )

  test('that is nil reads as empty under strict too, and each time as a new value', async () => {
    const { decode } = await read('type T struct { A []int; B map[string]int; C []byte }', { strict: true })
    const text = '{"A":null,"B":null,"C":null}'
    expect(decode(text)).toEqual({ A: [], B: {}, C: new Uint8Array() })
    expect(decode(text).A).not.toBe(decode(text).A)
  })

  test.each([
    ['chan int', 'cannot write a channel'],
    ['func()', 'cannot write a function'],
    ['complex128', 'cannot write a complex number'],
    ['map[bool]int', 'cannot write a map with such keys'],
    ['error', 'error is an interface'],
    ['other.Thing', 'other.Thing was not found'],
  ])('of %s is unknown, with a comment and a warning', async (type, why) => {
    const { source, warnings, decode } = await field(type)
    expect(warnings).toEqual([expect.stringMatching(`^api.go:3: .*${why}`)])
    expect(source).toMatch(new RegExp(`// .*${why}`))
    expect(decode('{"V":[1]}')).toEqual({ V: [1] })
  })
})

describe('the keys of a struct', () => {
  test.each([
    ['A int ~json:"-"~; B int ~json:"-,"~; c int ~json:"c"~; D, É int', ['-', 'D', 'É']],
    ['A int ~json: "a"~; B int ~x:y json:"b"~; C int ~x:"json:\\"x\\"" json:"c"~', ['A', 'B', 'c']],
    ['A int ~json:"a\'"~; B int "json:\\"\\\\u00e9 $\\""; C int ~json:",omitempty"~', ['A', 'é $', 'C']],
    ['A int ~json:"x"~; B int ~json:"x"~; C int ~json:"D"~; D string', ['D']],
    ['L; R', ['Tag', 'OnlyL']],
    ['L; R; Both bool', ['Tag', 'OnlyL', 'Both']],
    ['L ~json:"l"~; *small; Text; text', ['l', 'Up', 'Text']],
    ['*T; A int', ['A']],
  ])('%s', async (fields, keys) => {
    const others = `type L struct { Both int; X int ~json:"Tag"~; OnlyL int }
      type R struct { Both, Tag int }; type small struct { Up int }; type Text string; type text string`
    expect(await keysOf(`type T struct { ${fields} }\n${others}`)).toEqual(keys)
  })

  test('come from the codec of an embedded struct, and behind a pointer stay absent', async () => {
    const { source, rewrite } = await read(
      'type A struct { X int }; type B struct { Y []int; Z int }; type T struct { A; *B }',
    )
    expect(source).toContain('...A.props')
    expect(rewrite('{}')).toBe('{"X":0}')
  })

  test('are kept where an embedded type is not found, unless it is mapped', async () => {
    const source = 'import "gorm.io/gorm"\ntype T struct { gorm.Model; A int }'
    const { rewrite, warnings } = await read(source)
    expect(JSON.parse(rewrite('{"ID":1}'))).toEqual({ ID: 1, A: 0 })
    expect(warnings).toEqual([expect.stringMatching(/^api.go:3: the embedded gorm.Model was not found/)])
    const modules = { './orm.js': { Model: c.struct({ ID: c.int }) } }
    const mapped = await read(source, { map: ['gorm.Model=./orm.js#Model'], modules })
    expect([mapped.decode('{"ID":1,"B":2}'), mapped.takes('{"ID":""}')]).toEqual([{ ID: 1, A: 0 }, false])
  })
})

describe('marshallers', () => {
  const MONEY =
    'type Money struct { Cents int }\nfunc (m *Money) MarshalJSON() ([]byte, error) { return nil, nil }\n'

  test('make a type unknown, and one that embeds it, but not one that is declared from it', async () => {
    const more = `${MONEY}type Price struct { Money; A int }; type Plain Money; type Same = Money`
    const { decode, takes, warnings } = await field('Money', {}, more)
    expect(warnings).toEqual([
      'api.go:5: Money has its own MarshalJSON, so it is unknown; name its codec with --map Money=…',
    ])
    expect([decode('{"V":"1"}'), decode('"1"', 'Price'), decode('"1"', 'Same')]).toEqual([
      { V: '1' },
      '1',
      '1',
    ])
    expect([takes('"1"', 'Plain'), decode('{}', 'Plain')]).toEqual([false, { Cents: 0 }])
  })

  test('of text make a string, which ,string and a slice of bytes leave alone', async () => {
    const { decode } = await read(`type Level byte; func (Level) MarshalText() ([]byte, error)
      type T struct { A Level ~json:",string"~; B []Level; C map[Level]int; D Level }`)
    expect(decode('{"A":"a","B":["b"],"C":{"c":1}}')).toEqual({ A: 'a', B: ['b'], C: { c: 1 } })
  })

  test('that only read get no zero value which Go would leave out', async () => {
    const more = 'type State string; func (*State) UnmarshalText([]byte) error'
    expect((await field('State ~json:",omitempty"~', {}, more)).rewrite('{}')).toBe('{}')
  })

  test.each([
    ['func (*T) MarshalText() {}', 'only on its pointer'],
    ['func (*T) UnmarshalJSON() {}', 'its own UnmarshalJSON'],
  ])('warn of %s', async (method, warning) =>
    expect((await read(`type T int\n${method}`)).warnings).toEqual([
      expect.stringMatching(`^api.go:3: .*${warning}`),
    ]),
  )

  test.each([
    ['Money', 'Money=decimal', '2.10', '2.10'],
    ['Money', 'api.Money=c.string', '"a"', 'a'],
    ['Money', 'Money=./money.js#Money', '"7"', 7],
    ['time.Time', 'time.Time=isoDateTime', '"1970-01-01 01:00+01"', new Date(0)],
    ['time.Duration', 'time.Duration=int', '5', 5],
    ['[]uuid.UUID', 'uuid.UUID=string', '["a"]', ['a']],
    ['int', 'int=bigint', 'null', 0n],
    ['ID', 'int64=int', 'null', 0],
  ])('of %s give way to --map %s', async (type, map, text, value) => {
    const options = { map: [map], only: ['T'], modules: { './money.js': { Money: c.numberFromString } } }
    const { decode, warnings } = await field(type, options, `${MONEY}type ID int64`)
    expect([decode(`{"V":${text}}`), warnings]).toEqual([{ V: value }, []])
  })

  test.each([
    ['int64', 'int64=string', '"5"', '5'],
    ['ID', 'ID=string', '"5"', '5'],
    ['*ID', 'int64=string', '"5"', '5'],
    ['ID', 'ID=bigintFromString', '"5"', 5n],
    ['float64', 'float64=decimalFromString', '"2.10"', '2.10'],
    ['json.Number', 'json.Number=string', '"2.10"', '2.10'],
    ['bool', 'bool=booleanFromString', '"true"', true],
    ['ID', 'ID=int', '"5"', 5],
    ['ID', 'ID=bigint', '"5"', 5n],
    ['float64', 'float64=decimal', '"2.10"', '2.10'],
    ['string', 'string=string', '"\\"a\\""', 'a'],
  ])('of %s with ,string and --map %s read and write %s', async (type, map, text, value) => {
    const options = { map: [map], only: ['T'] }
    const { decode, rewrite, warnings } = await field(`${type} ~json:",string"~`, options, 'type ID int64')
    const whole = `{"V":${text}}`
    expect([decode(whole).V, rewrite(whole), warnings]).toEqual([value, whole, []])
  })

  test('warn where --map gives a codec of strings to a number without ,string', async () =>
    expect((await field('int64', { map: ['int64=string'] })).warnings).toEqual([
      expect.stringMatching(/^api.go:3: V has no ,string/),
    ]))

  test.each([
    [['Money'], /needs Type=codec/],
    [['Money=decimall'], /no codec "decimall"; did you mean decimal\?/],
    [['Money=struct'], /no codec "struct"/],
    [['Monney=decimal'], /Monney, which the output does not use; did you mean Money\?/],
    [['Money=int', 'Money=string'], /twice/],
  ])('--map %s is bad usage', (map, message) =>
    expect(field('Money', { map }, MONEY)).rejects.toMatchObject({
      status: 2,
      message: expect.stringMatching(message),
    }),
  )
})

describe('constants', () => {
  test('are choices, with the zero value, and other values are kept', async () => {
    const { codecs, decode, rewrite } =
      await read(`type S string; const (A S = "a"; B = S("\\xc3\\xa9" + ~\\~); Untyped = "u")
      type N int; const (_ N = iota; One; Two; Ten = Two + 010; count)
      type T struct { S S; N N }`)
    expect([codecs.S.values, ['1', '3', '10'].map((text) => decode(text, 'N'))]).toEqual([
      ['a', 'é\\', ''],
      [1, { unknown: 3 }, 10],
    ])
    expect([decode('{}'), decode('{"S":"x","N":2}')]).toEqual([
      { S: '', N: 0 },
      { S: { unknown: 'x' }, N: 2 },
    ])
    expect(rewrite('{"S":"x","N":7}')).toBe('{"S":"x","N":7}')
  })

  test('that are flags or units leave a number, and are listed', async () => {
    const { docs, decode } = await read(`type T uint8
      const (A, B T = 1 << iota, 0b11 << iota; C, D; E = ^T(0) &^ A; F T = 'a' / 2 % 10; G = T(len("é")))`)
    expect(docs.T).toBe(
      'Its constants include:\n- A = 1\n- B = 3\n- C = 2\n- D = 6\n- E = 254\n- F = 8\n- G = 2',
    )
    expect(decode('5')).toBe(5)
  })

  test.each([
    ['Free T = 0; MaxPrice T = 100000', 7],
    ['HTTP T = 80; HTTPS T = 443', 7],
    ['R T = 4; W T = 2; X T = 1', 7],
    ['A T = 1 << iota; B', 7],
    ['A T = 2; B T = 1; C T = 3; Usual = B', { unknown: 7 }],
    ['A T = iota; _; B', { unknown: 7 }],
  ])('(%s) make another integer %j', async (constants, value) =>
    expect((await read(`type T int; const (${constants})`)).decode('7')).toEqual(value),
  )

  test.each([
    ['int', '9007199254740991', '9007199254740993'],
    ['int', '-7', '1.5'],
    ['uint8', '255', '256'],
  ])('of %s keep %s, and refuse %s', async (type, good, bad) => {
    const { rewrite, takes } = await read(`type T ${type}; const (A T = iota; B)`)
    expect([rewrite(good), takes(bad)]).toEqual([good, false])
  })

  test('that are all strings share the type that only the first has', async () => {
    const { codecs, docs } = await read('type T string; const (Admin T = "admin"; User = "user")')
    expect([codecs.T.values, docs.T]).toEqual([['admin', 'user', ''], undefined])
  })

  test('whose value is not known get a warning', async () => {
    const { warnings } = await read('type T string\nconst (A T = "a"; B T = "b"; C T = other.C; D T = D)')
    expect(warnings).toEqual(
      ['C', 'D'].map((name) => expect.stringContaining(`api.go:3: the value of ${name} is not known`)),
    )
  })

  const PILL = `type Pill int; const (Aspirin Pill = iota + 1; Placebo Pill = 0)
    var _PillNameToValue = map[string]Pill{"Aspirin": Aspirin, "Placebo": Placebo}
    func (r Pill) MarshalJSON() ([]byte, error)\n`

  test('go by name where jsonenums made their marshaller', async () => {
    const { decode, takes, warnings } = await field('Pill', {}, PILL)
    expect([decode('{}'), decode('{"V":"Aspirin"}'), warnings]).toEqual([
      { V: 'Placebo' },
      { V: 'Aspirin' },
      [],
    ])
    expect([takes('{"V":1}'), takes('{"V":"Other"}')]).toEqual([false, false])
  })

  test('go by any string where that marshaller calls String', async () => {
    const { decode, warnings } = await field('Pill', {}, `${PILL}func (Pill) String() string`)
    expect([decode('{"V":"aspirin"}'), warnings.length]).toEqual([{ V: 'aspirin' }, 1])
  })
})

describe('generics', () => {
  const GENERICS = `type Page[E any] struct { Items []E }; type Box[E any] struct { Value E }
    type Tree[E any] struct { Leaves []E; Kids []Tree[E] }; type Wood[E any] []Tree[E]; type List[E any] = []E`

  test('are functions of codecs', async () => {
    const { codecs, source } = await field('Page[List[int]]', { only: ['T'] }, GENERICS)
    expect(source).toContain('Page(List(c.int))')
    expect(c.decodeOrThrow(codecs.Page(c.bigint), { Items: [1] })).toEqual({ Items: [1n] })
  })

  test.each([
    ['Box[int]', '{}', { Value: 0 }],
    ['Page[byte]', '{"Items":"AQ=="}', { Items: Uint8Array.of(1) }],
    ['Wood[int64]', '[{"Kids":[{"Leaves":[1]}]}]', [{ Leaves: [], Kids: [{ Leaves: [1n], Kids: [] }] }]],
    ['struct{ Box[[]int] }', '{}', { Value: [] }],
  ])('are written out for %s', async (type, text, value) =>
    expect((await field(type, {}, GENERICS)).decode(`{"V":${text}}`).V).toEqual(value),
  )
})

describe('packages', () => {
  test('are read as Go would build them for Linux', async () => {
    const file = (name, header = '') => `${header}package api\ntype ${name} int`
    const { names } = await read({
      'a.go': `\ufeff${file('A', '//go:build (linux || darwin) && !race && go1.21\r\n\r\n')}\r\n`,
      'b_linux_amd64.go': file('B'),
      'windows.go': file('C'),
      'd_windows.go': file('No'),
      'd_linux_arm64.go': file('No'),
      'd_test.go': file('No'),
      '_d.go': file('No'),
      'gen.go': '//go:build ignore\n\npackage main\ntype No int',
      'old.go': file('No', '// +build linux,386 darwin\n\n'),
    })
    expect(names.sort()).toEqual(['A', 'B', 'C'])
  })

  test('are followed in their module and its vendor folder, under any name', async () => {
    const { decode, names, warnings } = await read(
      {
        'go.mod': 'module example.test/m/v2\n',
        'api/a.go': `package api
          import (clock "time"; . "example.test/m/v2/dot"; "example.test/m/v2/odd-folder"; "x.test/go-lib")
          type T struct { A clock.Duration; B Dotted; C other.T; D lib.Vendored }`,
        'dot/a.go': 'package dot\ntype Dotted bool',
        'odd-folder/a.go': 'package other\ntype T string',
        'vendor/x.test/go-lib/a.go': 'package lib\ntype Vendored []int',
      },
      { paths: ['api'] },
    )
    expect([decode('{}'), warnings]).toEqual([{ A: 0n, B: false, C: '', D: [] }, []])
    expect(names).toContain('OtherT')
  })

  test('give a named file the rest of its package, but nothing that clashes or is broken', async () => {
    const files = {
      'a.go': 'package api\ntype T struct { V Used }',
      'b.go': 'package api\ntype Used bool; type Unused int',
      'c.go': 'package api\ntype T int; func (T) MarshalJSON()',
      'd.go': 'package api\ntype {',
    }
    const { names, decode, warnings } = await read(files, { paths: ['a.go'] })
    expect([names.sort(), decode('{}')]).toEqual([['T', 'Used'], { V: false }])
    expect(warnings).toEqual([expect.stringMatching(/^d.go: this file is left out/)])
  })

  test('give their exported data, or what --only names and reaches', async () => {
    const source = 'type A struct { B b }; type b bool; type C int; type I interface{ M() }; type F func()'
    expect((await read(source)).names.sort()).toEqual(['A', 'B', 'C'])
    expect((await read(source, { only: ['b'] })).names).toEqual(['B'])
  })

  test('carry their comments over, but not those for tools', async () => {
    const { source, docs } = await read(`// Not this.

// T is it. */
//go:generate x
type T struct { // Nor this.
  A int // After.
  /* Block. */
  B int
  // Deprecated: use B.
  // +optional
  C int
}
// A group.
type (
  // Inside.
  U int
  V int
)`)
    expect(docs).toEqual({ T: 'T is it. */', U: 'Inside.', V: undefined })
    expect(source).toMatch(
      /\/\*\* After. \*\/\n {2}A: .*\n {2}\/\*\* Block. \*\/\n {2}B: [^@]*use B.\n {3}\* @deprecated/,
    )
    expect(source).not.toMatch(/this\.|\+optional/)
  })

  test.each([
    ['type T struct {\n  A int\n  B ]\n}', /api.go:4: syntax error/],
    ['type T struct {\n  A int', /api.go:\d: syntax error/],
    ['func f() {\ntype T int', /api.go:\d: syntax error/],
    ['type T int\nx := 1', /api.go:3: syntax error at "x := 1"/],
    ['type T int\ntype T bool', /api.go:3: T is declared already, at .*api.go:2/],
    ['type T U\ntype U T', /api.go:\d: . is declared as itself/],
    ['type T struct { A [1]T }', /api.go:2: T holds itself/],
    ['type T[E any] struct { A *T[[]E] }', /api.go:2: the type arguments of T grow without end/],
    ['type P[E any] []E\ntype T struct { A P }', /api.go:3: expected 1 type arguments for P, got 0/],
    ['type t int', /no exported type/],
    [{ 'a.go': 'package a', 'b.go': 'package b' }, /b.go is in the package b, but .*a.go in a/],
    [{ 'a.yaml': '' }, /holds no Go files; .*name the files, as in .*\*\.yaml$/],
    [{ 'a_test.go': 'package a' }, /holds no Go files/],
  ])('are refused: %j', (source, message) =>
    expect(read(source)).rejects.toMatchObject({ status: 1, message: expect.stringMatching(message) }),
  )

  test("may have a fault in a function's body", async () =>
    expect((await read('func f() {\n  x := new(1 + 2)\n}\ntype T int')).names).toEqual(['T']))

  test('name the nearest type for an unknown --only', () =>
    expect(read('type Order int', { only: ['Ordr'] })).rejects.toThrow(
      'there is no type "Ordr"; did you mean Order?',
    ))
})
