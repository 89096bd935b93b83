import * as f from '@fieldgate/core'
import { FileStore } from '@tus/file-store'
import { Server } from '@tus/server'

const metadata = f.compile({
  filename: f.string(f.maxLength(200)),
  album: f.integer(f.min(1)),
  shared: f.checkbox(),
})

export function createUploadServer(directory: string): Server {
  return new Server({
    path: '/files',
    datastore: new FileStore({ directory }),
    maxSize: 2 ** 30,
    async onUploadCreate(_request, upload) {
      // tus metadata is text, so it is read as a form is. A key with no value comes as null.
      const pairs = Object.entries(upload.metadata ?? {}).map(([key, text]) => [key, text ?? ''] as const)
      const result = metadata.validateForm(pairs)
      if (!result.ok) throw { status_code: 422, body: JSON.stringify({ errors: result.errors }) }
      return { metadata: Object.fromEntries(Object.entries(result.value).map(([key, value]) => [key, String(value)])) }
    },
  })
}
