import { scalarText } from '../../encode/scalars.js'
import { coreOf, type NodeOf, type PlanNode } from '../../plan/plan.js'
import { type Input, MAX_DEPTH, memberData } from './input.js'

/** The branch that data's tag names. */
function branchOf({ branches, tag }: NodeOf<'variant'>, data: object): PlanNode | undefined {
  const sent: unknown = Reflect.get(data, tag)
  if (typeof sent === 'object') return undefined
  for (const [value, branch] of branches) if (String(value) === String(sent)) return branch
  return undefined
}

/** Writes text as it goes: a copy of the data would be large, as V8 makes room for every index below a key of digits. */
class JsonWriter {
  readonly pieces: string[] = []
  isTooDeep = false

  constructor(readonly as: Input['as']) {}

  /** Says whether the data has any JSON. With no field, all of it is written. */
  write(field: PlanNode | undefined, data: unknown, depth: number): boolean {
    if (typeof data !== 'object' || data === null) return this.#add(typeof data === 'bigint' ? String(data) : data)
    this.isTooDeep ||= depth > MAX_DEPTH
    if (this.isTooDeep) return false
    const node = field && coreOf(field)
    switch (node?.is) {
      case 'scalar':
        return this.#add(scalarText(node, data))
      case 'variant': {
        const branch = branchOf(node, data)
        return branch !== undefined && this.write(branch, data, depth)
      }
      case 'object':
        this.pieces.push('{')
        for (const member of node.members) {
          this.#entry(member.name, member.node, memberData(node, member, this.as, data), depth)
        }
        return this.#close('}')
      case 'record':
        return this.#entries(node.value, data, depth)
      case 'list':
        return this.#items(() => node.item, data, depth)
      case 'tuple':
        return this.#items((position) => node.items[position], data, depth)
      default:
        if ('toJSON' in data && typeof data.toJSON === 'function')
          return this.write(undefined, data.toJSON(), depth + 1)
        return Array.isArray(data) ? this.#items(() => undefined, data, depth) : this.#entries(undefined, data, depth)
    }
  }

  #add(value: unknown): boolean {
    const text = Number.isFinite(value) ? String(value) : JSON.stringify(value)
    if (text !== undefined) this.pieces.push(text)
    return text !== undefined
  }

  #entry(name: string, field: PlanNode | undefined, data: unknown, depth: number): void {
    if (data === undefined) return
    this.pieces.push(`${JSON.stringify(name)}:`)
    if (this.write(field, data, depth + 1)) this.pieces.push(',')
    else this.pieces.pop()
  }

  #entries(field: PlanNode | undefined, data: object, depth: number): boolean {
    this.pieces.push('{')
    for (const name of Object.keys(data)) this.#entry(name, field, Reflect.get(data, name), depth)
    return this.#close('}')
  }

  #items(fieldAt: (position: number) => PlanNode | undefined, data: object, depth: number): boolean {
    const items = data instanceof Set ? [...data] : Array.isArray(data) ? data : []
    this.pieces.push('[')
    for (let position = 0; position < items.length; position++) {
      if (!this.write(fieldAt(position), items[position], depth + 1)) this.pieces.push('null')
      this.pieces.push(',')
    }
    return this.#close(']')
  }

  #close(bracket: string): true {
    if (this.pieces.at(-1) === ',') this.pieces.pop()
    this.pieces.push(bracket)
    return true
  }
}

/** Data as the JSON that its field reads back; `''` if it has none, or is deeper than any request. */
export function writeJson(field: PlanNode, { as, data }: Input): string {
  const writer = new JsonWriter(as)
  writer.write(field, data, 0)
  return writer.isTooDeep ? '' : writer.pieces.join('')
}
