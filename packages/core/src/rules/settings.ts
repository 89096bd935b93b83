import type { MeasureImage } from '../files/source.js'
import type { Message } from './message.js'

/** What to do with keys that the declaration does not name. */
export type UnknownKeys = 'strip' | 'reject' | 'keep'

/** A day and a time of day as written, with the offset in minutes if there was one. */
export interface WallTime {
  /** Milliseconds since 1970, as if the zone were UTC. */
  readonly wall: number
  readonly offset?: number | undefined
}

/** How a rule changes the way its field is read or described, wherever it stands in the list. */
export interface Settings {
  readonly label?: string
  readonly description?: string
  readonly schemaName?: string
  readonly example?: unknown
  readonly deprecated?: boolean
  readonly secret?: boolean
  readonly requiredMessage?: Message | undefined
  readonly typeMessage?: Message | undefined
  readonly allowEmpty?: boolean
  readonly keepCrlf?: boolean
  readonly separator?: string
  readonly unknownKeys?: UnknownKeys
  readonly unknownMessage?: Message | undefined
  readonly dateFormat?: {
    readonly pattern: string
    readonly hasTime: boolean
    readonly message: Message | undefined
    read(text: string): WallTime | undefined
  }
  readonly timeZone?: {
    readonly name: string
    readonly message: Message | undefined
    /** The instants at which the zone's clocks show a wall time: none if they skip it, two if they repeat it. */
    instants(wall: number): number[]
  }
  /** A file larger than this is not stored. */
  readonly maxBytes?: number
  readonly measure?: MeasureImage
}
