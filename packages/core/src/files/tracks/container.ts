import type { ByteSource } from '../source.js'

export interface Tracks {
  readonly hasVideo: boolean
  readonly hasSound: boolean
}

/** A format that holds video or only sound, with the media type for each. */
export interface Container {
  readonly video: string
  readonly sound: string
  /** Its own header says that it is sound, which stands if it lists no tracks. */
  readonly isMarkedAsSound?: boolean
  /** Runs under `inspect`, so it may throw where the content is broken. */
  readTracks(source: ByteSource): Promise<Tracks>
}
