import { fileSystem } from '../../files/keep.js'
import { crypto, fs, os, paths } from './builtins.js'
import { isPermitted } from './deno.js'

const NAME = /^fieldgate-([\da-f]{8})-(\d+)-(\d+)-[\da-f]{32}$/
const SWEEP_INTERVAL_MS = 600_000
/** Whether a process elsewhere is alive cannot be asked, so its files are given this long. */
const FOREIGN_LIFETIME_MS = 86_400_000

const lastSweeps = new Map<string, number>()
let ownPlace: string | undefined

function pidNamespace(): string {
  try {
    return fs().readlinkSync('/proc/self/ns/pid')
  } catch {
    return ''
  }
}

/** Names the machine or container within which process ids mean something. */
function place(): string {
  if (ownPlace) return ownPlace
  // A process that may not ask about itself or others is a place of its own.
  const facts =
    isPermitted({ name: 'sys' }) && isPermitted({ name: 'run' })
      ? `${os().hostname()} ${pidNamespace()}`
      : crypto().randomUUID()
  ownPlace = crypto().createHash('sha256').update(facts).digest('hex').slice(0, 8)
  return ownPlace
}

export const tempFolder = (tempDir: string | undefined): string => paths().resolve(tempDir ?? os().tmpdir())

export function canStoreFiles(tempDir: string | undefined): boolean {
  if (!fileSystem() || (tempDir === undefined && !isPermitted({ name: 'env' }))) return false
  return ['read', 'write'].every((name) => isPermitted({ name, path: tempDir ?? os().tmpdir() }))
}

/** An unguessable name that also says which process made the file, and when. */
export function tempName(): string {
  return `fieldgate-${place()}-${process.pid}-${Date.now()}-${crypto().randomBytes(16).toString('hex')}`
}

function isOrphan(name: string): boolean {
  const [, madeIn, pid, madeAt] = NAME.exec(name) ?? []
  if (madeIn === undefined) return false
  const age = Date.now() - Number(madeAt)
  if (madeIn !== place()) return age > FOREIGN_LIFETIME_MS
  // A restarted container gives its new process the id that the old one had.
  if (Number(pid) === process.pid) return age > process.uptime() * 1000 + 1000
  try {
    process.kill(Number(pid), 0)
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/** Removes, in the background, the temp files that killed processes left in a folder. */
export function sweep(folder: string): void {
  if (Date.now() - (lastSweeps.get(folder) ?? 0) < SWEEP_INTERVAL_MS) return
  lastSweeps.set(folder, Date.now())
  const { readdir, unlink } = fs().promises
  readdir(folder)
    .then((names) => Promise.allSettled(names.filter(isOrphan).map((name) => unlink(paths().join(folder, name)))))
    // A folder that cannot be read is reported when a file has to go there.
    .catch(() => {})
}
