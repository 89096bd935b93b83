/** The least that a server can do with a body: read it, and parse it if it is JSON. */
export function readBody(req, done) {
  const chunks = []
  req.on('data', (chunk) => chunks.push(chunk))
  req.on('end', () => {
    const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)
    done(req.headers['content-type'] === 'application/json' ? JSON.parse(bytes.toString()) : bytes)
  })
}
