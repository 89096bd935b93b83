import { type Box, child, children, contentOf, VERSION_BYTES, wholeFile } from '../boxes.js'
import { charactersAt, viewOf } from '../bytes.js'
import type { ByteSource } from '../source.js'
import type { Container, Tracks } from './container.js'

/** QuickTime files from before `ftyp` start with any of these. */
const QUICKTIME_OPENINGS = ['free', 'junk', 'mdat', 'moov', 'pnot', 'skip', 'wide']
const QUICKTIME_BRAND = 'qt  '
const MAX_CHAPTER_TRACKS = 16

/** The container of an MP4, 3GP or QuickTime file. */
export function isoContainerOf(head: Uint8Array, size: number): Container | undefined {
  const brand = brandOf(head, size)
  // Canon's raw photos have video tracks.
  if (brand === undefined || brand === 'crx ') return undefined
  return { ...typesOf(brand), readTracks, isMarkedAsSound: /^[MF]4[AB]/.test(brand) }
}

function brandOf(head: Uint8Array, size: number): string | undefined {
  const opening = charactersAt(head, 4, 4)
  if (opening === 'ftyp') return /^[ -~].{3}/s.exec(charactersAt(head, 8, 4))?.[0]
  return QUICKTIME_OPENINGS.includes(opening) && viewOf(head).getUint32(0) <= size ? QUICKTIME_BRAND : undefined
}

function typesOf(brand: string): Pick<Container, 'video' | 'sound'> {
  if (brand.startsWith('qt')) return { video: 'video/quicktime', sound: 'audio/quicktime' }
  if (brand.startsWith('3g2')) return { video: 'video/3gpp2', sound: 'audio/3gpp2' }
  if (brand.startsWith('3g')) return { video: 'video/3gpp', sound: 'audio/3gpp' }
  return {
    video: brand.startsWith('M4V') ? 'video/x-m4v' : 'video/mp4',
    sound: brand.startsWith('M4A') ? 'audio/x-m4a' : 'audio/mp4',
  }
}

/** `moov` lists the tracks, of a fragmented file too. It may come after the media data, which is skipped unread. */
async function readTracks(source: ByteSource): Promise<Tracks> {
  for await (const box of children(source, wholeFile(source))) {
    if (box.type === 'moov') return tracksOfMovie(source, box)
  }
  return { hasVideo: false, hasSound: false }
}

async function tracksOfMovie(source: ByteSource, movie: Box): Promise<Tracks> {
  const tracks: Track[] = []
  for await (const box of children(source, movie)) if (box.type === 'trak') tracks.push(await readTrack(source, box))
  // Podcasts and audiobooks keep their chapters' pictures in a video track. Cover art is no track at all.
  const chapterIds = new Set(tracks.flatMap((track) => (track.handler === 'soun' ? track.chapterIds : [])))
  return {
    hasVideo: tracks.some(({ handler, id }) => handler === 'vide' && !(id && chapterIds.has(id))),
    hasSound: tracks.some(({ handler }) => handler === 'soun'),
  }
}

interface Track {
  id?: number
  handler?: string
  readonly chapterIds: number[]
}

async function readTrack(source: ByteSource, trak: Box): Promise<Track> {
  const track: Track = { chapterIds: [] }
  for await (const box of children(source, trak)) {
    if (box.type === 'tkhd') track.id = await trackId(source, box)
    if (box.type === 'tref') track.chapterIds.push(...(await chapterTrackIds(source, box)))
    if (box.type === 'mdia') {
      const { start } = await child(source, box, 'hdlr')
      track.handler = charactersAt(await source.read(start + VERSION_BYTES + 4, 4), 0, 4)
    }
  }
  return track
}

async function trackId(source: ByteSource, header: Box): Promise<number> {
  const view = await contentOf(source, header, 24)
  // Two times come first, of 64 bits each in version 1.
  return view.getUint32(VERSION_BYTES + (view.getUint8(0) === 1 ? 16 : 8))
}

async function chapterTrackIds(source: ByteSource, references: Box): Promise<number[]> {
  for await (const box of children(source, references)) {
    if (box.type !== 'chap') continue
    const ids = await contentOf(source, box, 4 * MAX_CHAPTER_TRACKS)
    return Array.from({ length: ids.byteLength >> 2 }, (_, index) => ids.getUint32(4 * index))
  }
  return []
}
