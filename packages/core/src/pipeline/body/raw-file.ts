import { decodeExtended, parse } from 'content-disposition'
import { headerText } from '../../form/text-decoding.js'
import { FileReceiver } from '../uploads/file-receiver.js'
import { UploadQueue } from '../uploads/upload-queue.js'
import { type BodyJob, emptyBody, fileBody, type StreamedFormat } from './body.js'
import { uploadTooLarge } from './refusals.js'

/** The file's name in the request's own `Content-Disposition`, which some clients send with no type before it. */
function sentName({ request }: BodyJob): string {
  const { parameters } = parse(`;${request.header('content-disposition') ?? ''}`, { extended: false })
  return decodeExtended(parameters['filename*'] ?? '') || headerText(parameters.filename ?? '')
}

/** Ends the reading early: no other field is in the rest of the body. */
const PAST_MAX_SIZE: unique symbol = Symbol('past maxSize')

const destinationOf = ({ sources }: BodyJob) => sources.bodyRules.lookUpKeys()('')

/** The whole body as one file. */
export const rawFile: StreamedFormat = {
  limit(job) {
    const { upload } = job.route.limits
    const { maxBytes = 0 } = destinationOf(job)
    return upload < maxBytes
      ? { bytes: upload, exceeded: uploadTooLarge }
      : { bytes: maxBytes, exceeded: () => PAST_MAX_SIZE }
  },

  open(job) {
    const destination = destinationOf(job)
    const queue = new UploadQueue(job.request, job.route.options.tempDir)
    const file = new FileReceiver({ name: sentName(job), declaredType: job.type.mediaType }, destination, queue)
    const tooLarge = fileBody({ discarded: 'tooLarge', limit: destination.maxBytes ?? 0 })
    const fail = (reason: unknown): void =>
      void queue.abandon().then(() => (reason === PAST_MAX_SIZE ? job.done(tooLarge) : job.fail(reason)))
    return {
      write(chunk) {
        file.write(chunk)
        return queue.whenReady()
      },
      end() {
        // An empty body is no file, with or without a name.
        if (file.size === 0) return job.done(emptyBody(job))
        file.end()
        queue.finish().then(() => job.done(fileBody(file.value)), fail)
      },
      fail,
    }
  },
}
