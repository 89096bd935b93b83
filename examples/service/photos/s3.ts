import { PassThrough, Readable } from 'node:stream'
import type { ReadableStream } from 'node:stream/web'
import { NoSuchKey, S3 } from '@aws-sdk/client-s3'

/** Files in a bucket, which any number of processes share. The SDK finds its region and keys as usual. */
export function s3Store(Bucket: string, endpoint?: string) {
  // Stores other than Amazon's seldom have a host name for each bucket.
  const s3 = new S3({ endpoint, forcePathStyle: endpoint !== undefined })
  return {
    async put(Key: string, file: File): Promise<void> {
      // An error of the SDK's own stream would end the process, so a failed read aborts the request instead.
      const reading = new AbortController()
      const content = Readable.fromWeb(file.stream() as ReadableStream).on('error', (error) => reading.abort(error))
      const Body = content.pipe(new PassThrough())
      const object = { Bucket, Key, Body, ContentLength: file.size, ContentType: file.type }
      await s3.putObject(object, { abortSignal: reading.signal }).finally(() => content.destroy())
    },

    get: (Key: string): Promise<Blob | undefined> =>
      s3.getObject({ Bucket, Key }).then(
        ({ Body }) => new Response(Body?.transformToWebStream()).blob(),
        (error) => (error instanceof NoSuchKey ? undefined : Promise.reject(error)),
      ),

    async remove(Key: string): Promise<void> {
      await s3.deleteObject({ Bucket, Key })
    },
  }
}
