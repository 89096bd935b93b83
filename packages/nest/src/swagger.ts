// Writes the metadata that @nestjs/swagger's own decorators would, so that package need not be installed.
import { loneOperation } from '@fieldgate/core/internal'
import { RequestMethod } from '@nestjs/common'
import { HTTP_CODE_METADATA, METHOD_METADATA } from '@nestjs/common/constants.js'
import type { Gates } from './routes.js'

const OPERATION = 'swagger/apiOperation'
const PARAMETERS = 'swagger/apiParameters'
const RESPONSES = 'swagger/apiResponse'

interface Notes {
  readonly operation: object | undefined
  readonly parameters: readonly { readonly name?: string; readonly in?: string }[]
  readonly responses: Readonly<Record<string, object>>
}

/** What a method's own decorators have said, before any app added to it. */
const ownNotes = new WeakMap<object, Notes>()

function notesOf(handler: object): Notes {
  const notes = ownNotes.get(handler) ?? {
    operation: Reflect.getMetadata(OPERATION, handler),
    parameters: Reflect.getMetadata(PARAMETERS, handler) ?? [],
    responses: Reflect.getMetadata(RESPONSES, handler) ?? {},
  }
  ownNotes.set(handler, notes)
  return notes
}

/** Describes a route by its rules, under what its own decorators say. */
export function describe(handler: object, gates: Gates): void {
  const method: RequestMethod | undefined = Reflect.getMetadata(METHOD_METADATA, handler)
  // One description would have to serve GET and POST, whose fields come from different places.
  if (method === undefined || method === RequestMethod.ALL) return
  const own = notesOf(handler)
  const {
    parameters = [],
    responses,
    ...operation
  } = loneOperation(RequestMethod[method].toLowerCase(), [...gates.values()])
  const { default: _handlersAnswer, ...answers } = { ...responses, ...own.responses }
  const hasSuccess = Object.keys(answers).some((status) => /^[123]/.test(status))
  const status = Reflect.getMetadata(HTTP_CODE_METADATA, handler) ?? (method === RequestMethod.POST ? 201 : 200)
  const success = hasSuccess ? {} : { [status]: { description: '' } }
  const others = parameters.filter(
    (ours) => !own.parameters.some((each) => each.name === ours.name && each.in === ours.in),
  )
  Reflect.defineMetadata(OPERATION, { ...operation, ...own.operation }, handler)
  Reflect.defineMetadata(PARAMETERS, [...others, ...own.parameters], handler)
  Reflect.defineMetadata(RESPONSES, { ...success, ...answers, ...own.responses }, handler)
}
