// A multipart body is read after the guards. One that decides by `request.body` would take a field of it for absent,
// so a client could get round it by its choice of content type.
import { ValidationError } from '@fieldgate/core'
import { isMultipart, type Request } from './exchange.js'

const UNSUPPORTED_TYPE = 415

const watches = new WeakMap<Request, { readonly standIn: object; readonly names: ReadonlySet<PropertyKey> }>()

/**
 * Gives a multipart request an empty body, which notes the names that the app asks for, sets or deletes.
 * Listing its keys counts for none, since loggers do that on every route.
 */
export function watchLateBody(request: Request): void {
  if (request.body !== undefined || !isMultipart(request)) return
  const names = new Set<PropertyKey>()
  const noting =
    <Rest extends unknown[], Result>(act: (body: object, name: PropertyKey, ...rest: Rest) => Result) =>
    (body: object, name: PropertyKey, ...rest: Rest): Result => {
      names.add(name)
      return act(body, name, ...rest)
    }
  const standIn = new Proxy(
    {},
    {
      get: noting(Reflect.get),
      has: noting(Reflect.has),
      // Setting a name asks for its descriptor too.
      getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
      deleteProperty: noting(Reflect.deleteProperty),
    },
  )
  watches.set(request, { standIn, names })
  request.body = standIn
}

/** Takes the empty body away, before the real one is read. */
export function endWatch(request: Request): void {
  if (request.body === watches.get(request)?.standIn) request.body = undefined
}

/** Throws if the body, now that it has been read, has a field that the app looked for earlier. */
export function refuseUnseenFields(request: Request): void {
  const names = watches.get(request)?.names
  if (!names?.size) return
  // A form's key may go on below the field, as in `user[role]`.
  const unseen = Object.keys(request.body ?? {})
    .flatMap((key) => [/[^[.\]]+/.exec(key)?.[0], key])
    .find((name) => name !== undefined && names.has(name))
  if (unseen === undefined) return
  const message = `${unseen} cannot be sent as multipart, since a guard or a middleware needs it before such a body is read`
  throw new ValidationError({ [unseen]: [message] }, { status: UNSUPPORTED_TYPE })
}
