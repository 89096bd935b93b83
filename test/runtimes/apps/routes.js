// What every runtime serves: rules, and what gives the response for a checked value.
import * as f from '@fieldgate/fetch'

const hex = (bytes) => [...new Uint8Array(bytes)].map((byte) => byte.toString(16).padStart(2, '0')).join('')
const sha = async (content) => hex(await crypto.subtle.digest('SHA-256', await content.arrayBuffer()))

export const described = async (file) => ({ name: file.name, type: file.type, size: file.size, sha: await sha(file) })

const member = { name: f.string(f.trim(), f.minLength(2)), age: f.integer(f.min(18)) }
const upload = { photo: f.file(f.maxSize('30mb'), f.mediaType(['image/png'])) }

/** Each way in which an app or a runtime gets at a file's bytes. */
async function readEveryWay(photo) {
  const form = new FormData()
  form.append('photo', photo)
  const ways = {
    itself: photo,
    stream: new Response(photo.stream()),
    response: new Response(photo),
    slices: new Blob([await photo.slice(0, 9).arrayBuffer(), await photo.slice(9).arrayBuffer()]),
    blob: new Blob([photo]),
    form: (await new Response(form).formData()).get('photo'),
  }
  const hashes = {}
  for (const [way, content] of Object.entries(ways)) hashes[way] = await sha(content)
  return hashes
}

const waits = { begun: 0, aborted: 0 }

function untilAborted(_value, { signal }) {
  waits.begun++
  return new Promise((resolve) => {
    signal.addEventListener('abort', () => {
      waits.aborted++
      resolve(true)
    })
  })
}

export const routes = {
  member: [member, (valid) => Response.json(valid)],
  upload: [upload, async ({ photo }) => Response.json(await described(photo))],
  ways: [upload, async ({ photo }) => Response.json(await readEveryWay(photo))],
  echo: [upload, ({ photo }) => new Response(photo)],
  echoStream: [upload, ({ photo }) => new Response(photo.stream())],
  keep: [
    { ...upload, path: f.string() },
    ({ photo, path }) =>
      photo.moveTo(path).then(
        () => Response.json('kept'),
        (error) => Response.json(error.message),
      ),
  ],
  wait: [
    { photo: f.optional(upload.photo), name: f.fromQuery(f.string(f.checkAsync(untilAborted))) },
    () => Response.json('never sent'),
  ],
  waits: [{}, () => Response.json(waits)],
}

export const handlers = Object.fromEntries(
  Object.entries(routes).map(([name, [rules, respond]]) => [name, f.handle(rules, respond)]),
)

export const team = f.handle({ team: f.fromPath(f.integer()) }, (valid) => Response.json(valid))
