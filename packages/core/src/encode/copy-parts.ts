// An object's declared members and a list's items, copied by a loop or by code that is generated for them.
import { type Code, commas, generateFunction, js, lines, variable } from '../generated-code.js'
import { type Copy, deeper, inPart, required } from './misfit.js'
import { hasKeys, putKey, readKey } from './untyped.js'

export interface PartCopy {
  readonly copy: Copy
  /** A short cut for a value that is there. Where it gives nothing, `copy` says why. */
  readonly copyPresent: Copy
}

export interface MemberCopy extends PartCopy {
  readonly from: string
  readonly to: string
  /** Whether `copy` never gives nothing. */
  readonly isRequired: boolean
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

export function listCopy({ copy }: PartCopy): Copy {
  return (source, depth) => {
    if (!Array.isArray(source)) return undefined
    const inner = deeper(depth)
    const items: unknown[] = []
    try {
      while (items.length < source.length) items.push(required(copy(source[items.length], inner)))
    } catch (thrown) {
      throw inPart(thrown, items.length)
    }
    return items
  }
}

/** Copies `given` to the variable `part`. */
const partCode = ({ copy, copyPresent }: PartCopy, part: Code): Code => js`
  let ${part} = given === undefined || given === null ? undefined : ${copyPresent}(given, inner);
  if (${part} === undefined) ${part} = ${copy}(given, inner);`

const isOrdinary = ({ from, to, requiredIf }: MemberCopy): boolean =>
  !requiredIf && !(from in Object.prototype) && !(to in Object.prototype)

/** As `objectCopy`. With each key in the code, reading and setting it take a fraction of the time. */
export function generatedObjectCopy(members: readonly MemberCopy[]): Copy {
  const read = (member: MemberCopy, part: Code): Code =>
    js`key = ${member.from}; given = source[${member.from}]; ${partCode(member, part)}`
  const add = (member: MemberCopy, part = variable()): Code =>
    isOrdinary(member)
      ? js`${read(member, part)} if (${part} !== undefined) target[${member.to}] = ${part};`
      : js`key = ${member.from}; ${copyMember}(${member}, source, target, inner);`
  // The first members, which every copy has, make a literal. That is quicker than an object that grows.
  const firstOther = members.findIndex((member) => !member.isRequired || !isOrdinary(member))
  const first = members
    .slice(0, firstOther === -1 ? undefined : firstOther)
    .map((member) => ({ member, part: variable() }))
  return generateFunction(js`(source, depth) => {
    if (!${hasKeys}(source)) return undefined;
    const inner = ${deeper}(depth);
    let key, given;
    try {
      ${lines(...first.map(({ member, part }) => read(member, part)))}
      const target = { ${commas(first.map(({ member, part }) => js`${member.to}: ${part}`))} };
      ${lines(...members.slice(first.length).map((member) => add(member)))}
      return target;
    } catch (thrown) { throw ${inPart}(thrown, key); }
  }`)
}

/** As `listCopy`. In code of its own, the engine can build the item's copy into the loop. */
export function generatedListCopy(item: PartCopy): Copy {
  return generateFunction(js`(source, depth) => {
    if (!Array.isArray(source)) return undefined;
    const inner = ${deeper}(depth), items = [];
    try {
      while (items.length < source.length) {
        const given = source[items.length];
        ${partCode(item, js`part`)}
        items.push(${required}(part));
      }
    } catch (thrown) { throw ${inPart}(thrown, items.length); }
    return items;
  }`)
}
