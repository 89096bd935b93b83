import { createHash, createHmac, randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

export interface Secrets {
  readonly apiKey: string
  readonly webhookSecret: string
}

/** Compares digests, so that the time taken tells neither the content nor the length. */
export function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given), digest(expected))
}

export function signatureOf(body: Uint8Array, secret: string): string {
  return createHmac('sha256', secret).update(body).digest('hex')
}

export function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex')
  return new Promise((resolve, reject) =>
    scrypt(password, salt, 32, (error, hash) => (error ? reject(error) : resolve(`${salt}:${hash.toString('hex')}`))),
  )
}
