import type { Description } from '../ground/description.ts'
import type { Finding, Issue } from '../ground/issue.ts'
import type { SourceTextKind } from '../ground/source-text-kind.ts'
import type { Shape } from '../walks/shape.ts'
import type { Fault } from './fault.ts'
import type { Position } from './positions.ts'

/** The options that every format has. */
export interface TextOptions {
  /** How many containers may lie inside one another. Default: the setting, 512. */
  readonly maxDepth?: number
  /** How many digits an integer may have where it is read as a bigint. Default: the setting, 1,000. */
  readonly maxDigits?: number
  /** The size of the text. Default 512 MiB. */
  readonly maxBytes?: number
  /** The encoding of bytes that have no byte-order mark: any label that `TextDecoder` knows. Default: UTF-8 or UTF-16. */
  readonly encoding?: string
  /** Under `unknown` and among the keys that a struct keeps, an integer too large for a number is a bigint. */
  readonly bigIntegers?: boolean
}

/** What a format is told about one text that it is to read. */
export interface ReadJob<Options = TextOptions> {
  readonly options: Options
  /** What the codec reads. A format may leave out all else, and gives bigints where it says `exact`. */
  readonly shape: Shape
  /** Whether any place of that shape is `exact`. */
  readonly hasExact: boolean
  /** Whether any place asks for its `text`. For a writer: whether the wire value may hold `verbatim` text. */
  readonly hasText: boolean
  /** The limits as they hold here, from the options and the settings. */
  readonly maxDepth: number
  readonly maxDigits: number
  /** Whether code may be compiled. */
  readonly jit: boolean
}

/** Where an issue lies in the text, and what to add to its message. */
export interface Spot {
  readonly offset: number
  /** Its line and column within the text, where the format has counted them already. */
  readonly position?: Position
  readonly hint?: string
  /** Another codec reads the same text at another path, as through a YAML alias. If the codec has secrets, the value is hidden. */
  readonly isShared?: boolean
  /** For a value that the reader could not make, and left a stand-in for: what the issue really is. */
  readonly cause?: Pick<Issue, 'code' | 'message' | 'params'>
}

/** What a format made of a text. */
export interface Parsed<Text = string> {
  /** The wire value, for the codec to decode. */
  readonly value: unknown
  /** Gives a spot for each issue, whose path leads into `value`. Without it, issues have paths but no lines. */
  locate?(findings: readonly Finding[], text: Text): readonly Spot[]
}

/** What `defineFormat` takes. `Text` includes `Uint8Array` for a format with `takesBytes`. */
export interface Format<Options extends TextOptions = TextOptions, Text = string> {
  /** As messages spell it, such as `JSON`. */
  readonly name: string
  /** For JSON Schema. */
  readonly mediaType: string
  /** Gets the text, within `maxBytes` and without a byte-order mark. */
  read(text: Text, job: ReadJob<Options>): Parsed<Text> | Fault
  /** Gets a value without cycles. For one that the format cannot hold, it calls `refuseToEncode`. */
  write(wire: unknown, job: Pick<ReadJob<Options>, 'options' | 'hasExact' | 'hasText'>): string
  /** Changes the description that decodes what `read` gives. What that reads must stay the same. */
  adapt?(description: Description): Description
  /** For `prepare`: compiles now what `read` would at its first use. */
  prepare?(job: ReadJob<Options>): void
  /** Its own options that are limits: a whole number from 1, or `Infinity`. */
  readonly limits?: readonly (keyof Options & string)[]
  /** Its own options that take one of a few values. */
  readonly choices?: { readonly [Name in keyof Options]?: readonly Options[Name][] }
  /** What it hands over with its text where a shape asks for that, and writes as `verbatim` gives it. */
  readonly sourceText?: SourceTextKind
  /** `read` takes UTF-8 as bytes, and checks them itself. Its offsets into bytes count bytes. */
  readonly takesBytes?: boolean
  /** `read` holds to `maxDepth` itself, and `write` refuses cycles. Otherwise each value is walked for that. */
  readonly checksDepth?: boolean
  /** Its default for `maxBytes`, in place of 512 MiB. */
  readonly maxBytes?: number
  /** Changes a string before it is read and its lines are counted, as for other line ends. */
  normalize?(text: string): string
  /** A text with the fault `empty` stands for an absent value, where the codec takes one. */
  readonly mayBeEmpty?: boolean
  /** What to do about a text that is larger than `maxBytes`. */
  readonly largeTextHint?: string
}
