// Copies the declared parts of a value to JSON data, or back. Types and presence are checked, and no rule runs.
import { canGenerateCode } from '../generated-code.js'
import { coreOf, type NodeOf, type ObjectNode, type PlanNode } from '../plan/plan.js'
import {
  generatedListCopy,
  generatedObjectCopy,
  listCopy,
  type MemberCopy,
  objectCopy,
  type PartCopy,
} from './copy-parts.js'
import { type Copy, deeper, inPart, Misfit, required } from './misfit.js'
import { typeNameOf } from './scalars.js'
import { hasKeys, putKey } from './untyped.js'

/** What the uses of a copy differ in. */
export interface Direction {
  readonly to: 'wire' | 'value'
  /** Whether a missing value is replaced by its default. */
  readonly appliesDefaults: boolean
  /** Whether an object with undeclared keys is a misfit. Else they are left out. */
  readonly refusesOtherKeys?: boolean
  /** Whether objects and lists are copied by generated code, where that is allowed. */
  readonly jit?: boolean
  /** Copies a field whole, in place of its parts. It gives nothing for a value of another type. */
  whole(node: PlanNode): Copy | undefined
}

const wrongType = (node: PlanNode): Misfit => new Misfit(`does not fit its ${typeNameOf(node)}() field`)

function takesKey(field: PlanNode, key: string): boolean {
  const node = coreOf(field)
  if (node.is === 'union') return node.options.some((option) => takesKey(option, key))
  return node.is !== 'scalar' || node.scalar.fromText(key) !== undefined
}

class Copies {
  readonly #made = new Map<PlanNode, Copy>()
  readonly #ofPresent = new Map<PlanNode, Copy>()
  readonly #required = new Set<PlanNode>()

  constructor(private readonly direction: Direction) {}

  of(node: PlanNode): Copy {
    const made = this.#made.get(node)
    if (made) return made
    // For a field that holds itself, and so asks for its own copy before that is made.
    this.#made.set(node, (value, depth) => copy(value, depth))
    const copy = this.#withDefault(node, this.#withPresence(node))
    this.#made.set(node, copy)
    return copy
  }

  #withDefault(node: PlanNode, copy: Copy): Copy {
    const { optional, partial, requiredIf } = node.presence
    const unchecked = node.is === 'scalar' && !optional && !partial && !requiredIf ? node.scalar.unchecked : undefined
    const makeDefault = node.makeDefault ?? (unchecked === undefined ? undefined : () => unchecked)
    if (!makeDefault || !this.direction.appliesDefaults) return copy
    return (value, depth) => {
      // A default of null makes null one of the field's values.
      if (value === null && makeDefault() === null) return null
      const given = value === undefined && unchecked !== undefined ? undefined : copy(value, depth)
      if (given !== undefined) return given
      const standIn = makeDefault()
      return standIn === null || this.direction.to === 'value' ? standIn : copy(standIn, depth)
    }
  }

  #withPresence(node: PlanNode): Copy {
    const whole = this.direction.whole(node)
    // Wrappers and unions have handed their presence on to the fields in them.
    if (!whole && node.is === 'union') return this.#union(node)
    if (!whole && 'inner' in node) return this.of(node.inner)
    const copy = whole ?? this.#parts(node)
    this.#ofPresent.set(node, copy)
    const { optional, partial, requiredIf, nullable } = node.presence
    const mayBeMissing = optional || partial || requiredIf !== undefined
    if (!mayBeMissing) this.#required.add(node)
    return (value, depth) => {
      if (value === undefined) return mayBeMissing ? undefined : required(value)
      if (value === null && nullable) return null
      if (value === null) throw new Misfit('is null, but is not nullable()')
      const copied = copy(value, depth)
      if (copied === undefined) throw wrongType(node)
      return copied
    }
  }

  #parts(node: PlanNode): Copy {
    switch (node.is) {
      case 'object':
        return this.#object(node)
      case 'list':
        return this.#list(node)
      case 'tuple':
        return this.#tuple(node)
      case 'record':
        return this.#record(node)
      case 'variant':
        return this.#variant(node)
      default:
        return () => undefined
    }
  }

  #generates(): boolean {
    return this.direction.jit === true && canGenerateCode()
  }

  #part(field: PlanNode): PartCopy {
    const copy = this.of(field)
    return { copy, copyPresent: this.#ofPresent.get(field) ?? copy }
  }

  #object(node: ObjectNode): Copy {
    const isToWire = this.direction.to === 'wire'
    const members = node.members.map(({ key, name, node: field }): MemberCopy => {
      const [from, to] = isToWire ? [key, name] : [name, key]
      const requiredIf = isToWire ? field.presence.requiredIf : undefined
      return { ...this.#part(field), from, to, isRequired: this.#required.has(field), requiredIf }
    })
    const copy = this.#generates() ? generatedObjectCopy(members) : objectCopy(members)
    if (!this.direction.refusesOtherKeys) return copy
    const isOther = ([key, part]: [string, unknown]) => part !== undefined && !members.some(({ from }) => from === key)
    return (value, depth) => (hasKeys(value) && Object.entries(value).some(isOther) ? undefined : copy(value, depth))
  }

  #list(node: NodeOf<'list'>): Copy {
    return (this.#generates() ? generatedListCopy : listCopy)(this.#part(node.item))
  }

  #tuple(node: NodeOf<'tuple'>): Copy {
    const copies = node.items.map((item) => this.of(item))
    return (value, depth) => {
      if (!Array.isArray(value) || value.length > copies.length) return undefined
      const items: unknown[] = []
      try {
        for (const copy of copies) items.push(copy(value[items.length], deeper(depth)))
      } catch (thrown) {
        throw inPart(thrown, items.length)
      }
      items.length = items.findLastIndex((item) => item !== undefined) + 1
      const gap = items.indexOf(undefined)
      if (gap !== -1) throw inPart(new Misfit('is missing before a later item, which JSON cannot say'), gap)
      return items
    }
  }

  #record(node: NodeOf<'record'>): Copy {
    const copy = this.of(node.value)
    const skipsOtherKeys = this.direction.to === 'value' || node.settings.unknownKeys === 'strip'
    return (value, depth) => {
      if (!hasKeys(value)) return undefined
      const record = {}
      try {
        for (const key of Object.keys(value)) {
          if (takesKey(node.key, key)) {
            const part = copy(value[key], deeper(depth))
            if (part !== undefined) putKey(record, key, part)
          } else if (!skipsOtherKeys) throw new Misfit('has a key that does not fit the key field')
        }
      } catch (thrown) {
        // A record's keys are data too.
        throw inPart(thrown, '*')
      }
      return record
    }
  }

  #variant({ tag, tagNode, branches }: NodeOf<'variant'>): Copy {
    const copies = new Map<unknown, Copy>([...branches].map(([name, branch]) => [name, this.of(branch)]))
    const { fromJson: branchName } = (tagNode as NodeOf<'scalar'>).scalar
    return (value, depth) => {
      if (!hasKeys(value)) return undefined
      const copy = copies.get(branchName(value[tag]))
      if (!copy) throw inPart(new Misfit('names no branch of its variant()'), tag)
      return copy(value, depth)
    }
  }

  #union(node: NodeOf<'union'>): Copy {
    const copies = node.options.map((option) => this.of(option))
    return (value, depth) => {
      let deepest: Misfit | undefined
      for (const copy of copies) {
        try {
          return copy(value, depth)
        } catch (thrown) {
          if (!(thrown instanceof Misfit)) throw thrown
          if (thrown.path.length > (deepest?.path.length ?? 0)) deepest = thrown
        }
      }
      throw deepest ?? wrongType(node)
    }
  }
}

/** Makes the function that copies a field's values in one direction. */
export function copier(field: PlanNode, direction: Direction): (value: unknown) => unknown {
  const copy = new Copies(direction).of(field)
  return (value) => copy(value, 0)
}
