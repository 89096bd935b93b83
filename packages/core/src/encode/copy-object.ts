// An object's declared members, copied by a loop or by code that is generated for them.
import { generateFunction, js, lines } from '../generated-code.js'
import { type Copy, deeper, inPart, required } from './misfit.js'
import { hasKeys, putKey, readKey } from './untyped.js'

export interface MemberCopy {
  readonly from: string
  readonly to: string
  readonly copy: Copy
  /** A short cut for a value that is there. Where it gives nothing, `copy` says why. */
  readonly copyPresent: Copy
  readonly requiredIf: ((siblings: Record<string, unknown>) => boolean) | undefined
}

function copyMember(
  member: MemberCopy,
  source: Record<string, unknown>,
  target: Record<string, unknown>,
  depth: number,
): void {
  const part = member.copy(readKey(source, member.from), depth)
  if (part !== undefined) putKey(target, member.to, part)
  else if (member.requiredIf?.(source)) required(part)
}

export function objectCopy(members: readonly MemberCopy[]): Copy {
  return (source, depth) => {
    if (!hasKeys(source)) return undefined
    const inner = deeper(depth)
    const target = {}
    for (const member of members) {
      try {
        copyMember(member, source, target, inner)
      } catch (thrown) {
        throw inPart(thrown, member.from)
      }
    }
    return target
  }
}

/** As `objectCopy`. With each key in the code, reading and setting it take a fraction of the time. */
export function generatedObjectCopy(members: readonly MemberCopy[]): Copy {
  const steps = members.map((member) => {
    const { from, to, copy, copyPresent, requiredIf } = member
    const isOrdinary = !requiredIf && !(from in Object.prototype) && !(to in Object.prototype)
    if (!isOrdinary) return js`key = ${from}; ${copyMember}(${member}, source, target, inner);`
    return js`key = ${from}; given = source[${from}];
      part = given === undefined || given === null ? undefined : ${copyPresent}(given, inner);
      if (part === undefined) part = ${copy}(given, inner);
      if (part !== undefined) target[${to}] = part;`
  })
  return generateFunction(js`(source, depth) => {
    if (!${hasKeys}(source)) return undefined;
    const inner = ${deeper}(depth), target = {};
    let key, given, part;
    try { ${lines(...steps)} } catch (thrown) { throw ${inPart}(thrown, key); }
    return target;
  }`)
}
