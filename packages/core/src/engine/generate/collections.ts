import { allOf, type Code, commas, js, lines, variable } from '../../generated-code.js'
import type { NodeOf, PlanNode } from '../../plan/plan.js'
import { alwaysHasValue } from '../absent-members.js'
import { keyMode, recordKeys, startRecord, textListOpener } from '../collections.js'
import { itemSlot } from '../run.js'
import { container, isData, type Progress } from './container.js'
import {
  depthAt,
  ISSUE_COUNT,
  NO_SLOT,
  noIssuesSince,
  type Piece,
  type Place,
  partOf,
  readPart,
  type Writer,
} from './writer.js'

/** An item sees its container's siblings. */
function itemOf(place: Place, item: PlanNode, key: Code | number): Place {
  const slot = item.readsSiblings ? js`${itemSlot}(${place.slot})` : NO_SLOT
  return { ...partOf(place, [key], slot), siblings: place.siblings }
}

const hasAllowedLength = (node: PlanNode, items: Code): Code[] =>
  node.early.map((cause) => js`${cause.problem.test}(${items})`)

function loop(index: Code, items: Code, body: Code, { stop }: Progress, writer: Writer): Code {
  return js`for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {
    ${lines(body, writer.spendCounted(), stop)}
  }`
}

export const LIST: Piece<NodeOf<'list'>> = {
  // V8 inlines only so many rules into one function, so rows get one of their own.
  fits: ({ item }, _mode, { path }) => alwaysHasValue(item) && (path.length === 0 || item.is === 'scalar'),

  write(node, mode, place, writer) {
    const { input, output } = place
    const [opened, index] = [variable(), variable()]
    const isText = mode === 'text'
    const items = isText ? js`${opened}.inputs` : input
    const keys = isText ? js`${opened}.keys` : undefined
    const item = itemOf(place, node.item, keys ? js`${keys}?.[${index}] ?? ${index}` : index)
    const checkItem = lines(
      readPart(item, js`${items}[${index}]`),
      writer.field(node.item, mode, item),
      js`${output}[${index}] = ${item.output};`,
    )
    const hasItems = isText ? js`${opened} !== undefined && ${items}.length > 0` : js`Array.isArray(${input})`
    return lines(
      isText && js`const ${opened} = ${textListOpener(node, writer.options)}(${input}, run, ${depthAt(place)});`,
      container(node, mode, place, writer, {
        isUsual: allOf(hasItems, ...hasAllowedLength(node, items)),
        keys,
        parts: (progress) =>
          lines(js`${output} = new Array(${items}.length);`, loop(index, items, checkItem, progress, writer)),
      }),
    )
  },
}

export const TUPLE: Piece<NodeOf<'tuple'>> = {
  fits: (node, mode) => mode !== 'text' && node.early.length === 0,

  write(node, mode, place, writer) {
    const { input, output } = place
    const items = node.items.map((field, position) => ({ field, at: itemOf(place, field, position) }))
    return container(node, mode, place, writer, {
      isUsual: js`Array.isArray(${input}) && ${input}.length === ${items.length}`,
      parts: ({ stop }) =>
        lines(
          ...items.map(({ field, at }, position) =>
            lines(readPart(at, js`${input}[${position}]`), writer.field(field, mode, at), stop),
          ),
          js`${output} = [${commas(items.map(({ at }) => at.output))}];`,
        ),
    })
  },
}

/** Whether a key that passes is the text that was sent, so that no two can become one. */
function staysAsSent(key: PlanNode): boolean {
  if (key.is !== 'scalar' || key.presence.optional || key.presence.nullable || key.presence.partial) return false
  const isText = key.scalar.isFreeText === true || (key.kind === 'string' && key.scalar.choices !== undefined)
  return isText && key.steps.every((cause) => cause.problem.role !== 'transform')
}

export const RECORD: Piece<NodeOf<'record'>> = {
  fits: (node, mode) =>
    mode !== 'text' &&
    (node.settings.unknownKeys ?? 'reject') === 'reject' &&
    staysAsSent(node.key) &&
    alwaysHasValue(node.value),

  write(node, mode, place, writer) {
    const { input, output } = place
    const [keys, index, mark] = [variable(), variable(), variable()]
    const sentKey = js`${keys}[${index}]`
    const [key, value] = [itemOf(place, node.key, sentKey), itemOf(place, node.value, sentKey)]
    const checkPair = js`const ${mark} = ${ISSUE_COUNT};
      ${readPart(key, sentKey)}
      ${writer.field(node.key, keyMode(node), key)}
      if (${noIssuesSince(mark)}) {
        ${readPart(value, js`${input}[${key.input}]`)}
        ${writer.field(node.value, mode, value)}
        ${output}[${key.input}] = ${value.output};
      }`
    return lines(
      js`const ${keys} = ${isData(input)} ? ${recordKeys}(${input}, run) : undefined;`,
      container(node, mode, place, writer, {
        isUsual: allOf(js`${keys} !== undefined && !${keys}.includes('__proto__')`, ...hasAllowedLength(node, keys)),
        parts: (progress) =>
          lines(js`${output} = ${startRecord}(${keys});`, loop(index, keys, checkPair, progress, writer)),
      }),
    )
  },
}
