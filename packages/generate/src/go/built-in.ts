// The types that are known without their source: Go's predeclared ones, and common ones of other packages.
import {
  BIGINT,
  BOOLEAN,
  type Constant,
  DATE_TIME,
  INT,
  type Leaf,
  NUMBER,
  STRING,
  type Type,
} from '../model.ts'

/** The codec of a single value, and the decoded zero value if it has one. */
export interface Scalar {
  readonly type: Type
  readonly zero?: Constant
  /** Whether Go reads `zero` back as a value that `omitempty` no longer leaves out. */
  readonly isZeroInexact?: boolean
}

const values = (name: string, value: string, wire: string): Leaf => ({
  kind: 'leaf',
  from: 'values',
  name,
  types: [value, wire],
})

export const BASE64: Leaf = values('base64', 'Uint8Array', 'string')
const DECIMAL: Leaf = values('decimal', 'string', 'number')
export const RAW_JSON: Leaf = { kind: 'leaf', from: 'json', name: 'rawJson', types: ['string', 'unknown'] }

export const checked = (inner: Type, name: string, ...args: Constant[]): Type => ({
  kind: 'checked',
  inner,
  checks: [{ from: 'refine', name, args }],
})

const sized = (name: string): [string, Scalar] => [
  name,
  name.endsWith('64') ? { type: checked(BIGINT, name), zero: 0n } : { type: checked(INT, name), zero: 0 },
]

export const BASICS: ReadonlyMap<string, Scalar | undefined> = new Map<string, Scalar | undefined>([
  ['bool', { type: BOOLEAN, zero: false }],
  ['string', { type: STRING, zero: '' }],
  ['int', { type: INT, zero: 0 }],
  ['uint', { type: checked(INT, 'min', 0), zero: 0 }],
  ...[8, 16, 32, 64].flatMap((bits) => [sized(`int${bits}`), sized(`uint${bits}`)]),
  ['uintptr', sized('uint64')[1]],
  ['float32', { type: NUMBER, zero: 0 }],
  ['float64', { type: NUMBER, zero: 0 }],
  ['complex64', undefined],
  ['complex128', undefined],
])

/** Types that Go writes in a way of their own, by import path and name. */
export const SPECIAL: ReadonlyMap<string, Scalar> = new Map<string, Scalar>([
  ['time.Time', { type: DATE_TIME }],
  ['encoding/json.RawMessage', { type: RAW_JSON, zero: 'null', isZeroInexact: true }],
  ['encoding/json.Number', { type: DECIMAL, zero: '0', isZeroInexact: true }],
  ['math/big.Int', { type: BIGINT, zero: 0n }],
  [
    'github.com/shopspring/decimal.Decimal',
    { type: values('decimalFromString', 'string', 'string'), zero: '0' },
  ],
])

const text = (name: string, shape = 'struct{}'): string =>
  `type ${name} ${shape}; func (${name}) MarshalText()\n`
const own = (name: string, shape = 'struct{}'): string =>
  `type ${name} ${shape}; func (${name}) MarshalJSON()\n`
const opaque = (...names: string[]): string => names.map((name) => `type ${name} struct{}\n`).join('')
const sqlNull = (name: string, type: string): string =>
  `type Null${name} struct { ${name} ${type}; Valid bool }\n`

/** By import path, as much of each package as encoding/json sees. */
export const OUTLINES: ReadonlyMap<string, string> = new Map([
  ['', 'type byte = uint8; type rune = int32; type any = interface{}; type error interface { Error() }'],
  [
    'time',
    `${own('Time')} func (Time) MarshalText()
    // In nanoseconds.
    type Duration int64
    // January is 1.
    type Month int
    // Sunday is 0.
    type Weekday int
    const (
      Nanosecond Duration = 1; Microsecond = 1e3 * Nanosecond; Millisecond = 1e6 * Nanosecond
      Second = 1e9 * Nanosecond; Minute = 60 * Second; Hour = 60 * Minute
    )`,
  ],
  [
    'encoding/json',
    `${own('RawMessage', '[]byte')} type Number string; type Marshaler interface { MarshalJSON() }`,
  ],
  ['encoding', 'type TextMarshaler interface { MarshalText() }'],
  ['encoding/xml', 'type Name struct { Space, Local string }'],
  [
    'math/big',
    `${opaque('Int', 'Float', 'Rat')} func (*Int) MarshalJSON()
    func (*Int) MarshalText(); func (*Float) MarshalText(); func (*Rat) MarshalText()`,
  ],
  [
    'net',
    `${text('IP', '[]byte')} type IPMask []byte; type HardwareAddr []byte; type IPNet struct { IP IP; Mask IPMask }`,
  ],
  ['net/netip', text('Addr') + text('AddrPort') + text('Prefix')],
  ['net/http', 'type Header map[string][]string'],
  ['net/url', 'type Values map[string][]string'],
  ['io/fs', 'type FileMode uint32'],
  ['os', 'type FileMode uint32'],
  ['sync', opaque('Mutex', 'RWMutex', 'Once', 'WaitGroup', 'Map')],
  [
    'database/sql',
    `import "time"; type Null[T any] struct { V T; Valid bool }
    ${['String', 'Bool', 'Byte', 'Int16', 'Int32', 'Int64', 'Float64'].map((name) => sqlNull(name, name.toLowerCase())).join('')}
    ${sqlNull('Time', 'time.Time')}`,
  ],
  ['github.com/google/uuid', text('UUID', '[16]byte')],
  ['github.com/shopspring/decimal', `${own('Decimal')} func (Decimal) MarshalText()`],
])
