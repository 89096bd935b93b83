import { inspect } from '../inspect.js'
import type { ByteSource } from '../source.js'
import { isoContainerOf } from './iso-media.js'
import { matroskaContainerOf } from './matroska.js'

/** Enough for a file of some fifty tracks. */
const MAX_READS = 512

/**
 * The type of an MP4, 3GP, QuickTime, WebM or Matroska file, as sound or video by its tracks. Where they cannot
 * all be read it is video, so that video cannot be hidden in a file that passes as sound.
 */
export async function typeByTracks(source: ByteSource, head: Uint8Array): Promise<string | undefined> {
  const container = isoContainerOf(head, source.size) ?? matroskaContainerOf(head)
  if (!container) return undefined
  const tracks = await inspect(source, container.readTracks, MAX_READS)
  const isSound = tracks && !tracks.hasVideo && (tracks.hasSound || container.isMarkedAsSound)
  return isSound ? container.sound : container.video
}
