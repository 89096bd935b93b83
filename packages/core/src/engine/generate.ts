import type { TextInput } from '../form/entries.js'
import type { Members } from '../form/split.js'
import { canGenerateCode, generateFunction, type NameConstant, quote } from '../generated-code.js'
import { isGroup } from '../plan/groups.js'
import type { FieldProblem, Mode, NodeOf, ObjectNode, PlanNode } from '../plan/plan.js'
import type { AnyRule } from '../rules/rule.js'
import { isWastefulKey, setKey } from '../rules/set-key.js'
import { passes } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { alwaysHasValue, hasFixedAbsence, objectSteps } from './absent-members.js'
import { textListOpener } from './collections.js'
import { CONTAINER_STEPS, passesOver, TEXT_SHIFT, valueSteps } from './costs.js'
import { membersOf } from './empty-text.js'
import { fixIssue, readingFault } from './fixed-issues.js'
import { modeOf } from './gathered.js'
import { listFinisher } from './items.js'
import { isDataObject, isEmptyObject, isInherited, pathOf } from './objects.js'
import { adopt, Failure, type FixedIssues, issueAt } from './outcome.js'
import { isLeftOut, keepsEmptyString } from './presence.js'
import type { Checker, Checkers, Run } from './run.js'
import { unknownHandler } from './unknown-keys.js'

/** Generated code covers the common structure; it calls closures for the rest. */
function isGeneratable(node: PlanNode, mode: Mode): boolean {
  if (node.waits || node.presence.requiredIf || node.steps.some(isGroup)) return false
  switch (node.is) {
    case 'scalar':
      return (
        !node.readsSiblings && node.steps.every(({ problem }) => node.kind !== 'other' && !(problem as AnyRule).find)
      )
    case 'object':
      return node.members.every((member) => !member.node.readsSiblings && modeOf(node, member, mode) !== undefined)
    case 'list':
      return !node.item.readsSiblings && alwaysHasValue(node.item)
    case 'tuple':
      return mode !== 'text' && node.early.length === 0 && node.items.every((item) => !item.readsSiblings)
    default:
      return false
  }
}

/** Where generated code gets the checkers that it calls. */
export interface GeneratedCheckers extends Checkers {
  /** Whether it counts its work, which slows it by a tenth. */
  readonly countsSteps: boolean
  /** Those that it hands unusual input to. */
  readonly closures: Checkers
}

/** Where a piece of code reads and writes. */
interface CodeContext {
  /** The variables that it reads and writes. */
  readonly input: string
  readonly output: string
  /** The source of each name or index in its path. */
  readonly path: readonly string[]
  /** The path itself, unless it leads through a list. */
  readonly names: readonly string[] | undefined
  /** The containers between the generated function's input and here. */
  readonly level: number
}

/** Steps are counted in a variable, which costs next to nothing, and spent in batches. */
const MAX_UNSPENT_STEPS = 1000

const COUNT = '(issues === undefined ? 0 : issues.length)'

const add = (issue: string): string => `(issues ??= [])[issues.length] = ${issue};`

/**
 * Writes the path that ordinary input takes, with every rule called by reference. Whatever is unusual,
 * and is not a fixed issue, goes to the node's closure before any of its rules has run.
 */
class Writer {
  readonly #fixed: FixedIssues = { all: [], memo: undefined }
  #variables = 0

  constructor(
    readonly engine: GeneratedCheckers,
    readonly constant: NameConstant,
  ) {}

  /** Code that counts work, if that is wanted. */
  counting(code: string): string {
    return this.engine.countsSteps ? code : ''
  }

  variable(): string {
    return `v${this.#variables++}`
  }

  node(node: PlanNode, mode: Mode, place: CodeContext): string {
    if (!isGeneratable(node, mode)) return this.callOut(this.engine.checker(node, mode), place)
    if (node.is === 'scalar') return this.scalar(node, mode, place)
    if (node.is === 'tuple') return this.tuple(node, mode, place)
    return node.is === 'object' ? this.object(node, mode, place) : this.list(node as NodeOf<'list'>, mode, place)
  }

  take(call: string, { output, path }: CodeContext): string {
    return `${output} = ${call};
      if (${output} instanceof ${this.constant(Failure)}) issues = ${this.constant(adopt)}(issues, ${output}, [${path}]);`
  }

  issue(cause: FieldProblem, { path, names }: CodeContext): string {
    return add(
      names
        ? this.constant(fixIssue(this.#fixed, cause, names))
        : `${this.constant(issueAt)}(${this.constant(cause)}, undefined, [${path}])`,
    )
  }

  callOut(checker: Checker, place: CodeContext): string {
    return this.take(`${this.constant(checker)}(${place.input}, run, depth + ${place.level}, slot)`, place)
  }

  unusual(node: PlanNode, mode: Mode, place: CodeContext): string {
    const { closures } = this.engine
    let closure: Checker | undefined
    const code = this.callOut((input, run, depth, slot) => {
      closure ??= closures.checker(node, mode)
      return closure(input, run, depth, slot)
    }, place)
    if (!isLeftOut(node) && !hasFixedAbsence(node)) return code
    const absent = node.makeDefault ? this.constant(node.makeDefault()) : 'undefined'
    return `if (${place.input} === undefined) ${place.output} = ${absent}; else { ${code} }`
  }

  scalar(node: NodeOf<'scalar'>, mode: Mode, place: CodeContext): string {
    const { input, output, names } = place
    const { fromJson, fromText, isFreeText } = node.scalar
    const asJson = (): string => `${this.constant(fromJson)}(${input})`
    // Empty text has no value, whatever a reader would make of it.
    const asText = (otherwise: string): string =>
      `typeof ${input} !== 'string' ? ${otherwise} : ${isFreeText ? '' : `${input} === '' ? undefined :`} ${this.constant(fromText)}(${input})`
    const read = mode === 'json' ? asJson() : asText(mode === 'text' ? 'undefined' : asJson())
    const refusesEmpty = isFreeText && !keepsEmptyString(node, mode !== 'json')
    const [block, mark] = [this.variable(), this.variable()]
    const { bail } = this.engine.options
    const needsMark = bail || node.steps.some((cause) => cause.problem.role === 'transform')
    const steps = node.steps.map((cause) => {
      const step = cause.problem
      if (step.role !== 'transform') {
        const fails = `(verdict = ${this.constant(step.test)}(${output})) !== true && !${this.constant(passes)}(verdict)`
        return `if (${bail ? `${COUNT} === ${mark} && ` : ''}${fails}) ${this.issue(cause, place)}`
      }
      const emptied = `if (${output} === '') {
        if (${mark} === 0) issues = undefined; else issues.length = ${mark};
        ${this.unusual(node, mode, { ...place, input: "''" })}
        break ${block};
      }`
      const stops = step.needsValidInput || (bail && !isFreeText)
      return `${stops ? `if (${COUNT} > ${mark}) break ${block};` : ''}
        ${output} = ${this.constant(step.apply)}(${output});
        ${refusesEmpty ? emptied : ''}`
    })
    const fault = names && readingFault(node, mode, (cause) => fixIssue(this.#fixed, cause, names))
    const isFaulty = fault ? `else if ((fault = ${this.constant(fault)}(${input})) !== undefined) ${add('fault')}` : ''
    const textSteps = `(typeof ${input} === 'string' ? (${input}.length >> ${TEXT_SHIFT}) * ${passesOver(node)} : 0)`
    return `${this.counting(`steps += ${input} === undefined ? 0 : ${1 + valueSteps(node)} + ${textSteps};`)}
      ${output} = ${read};
      if (${output} !== undefined${refusesEmpty ? ` && ${output} !== ''` : ''}) ${block}: {
        ${needsMark ? `const ${mark} = ${COUNT};` : ''}
        ${steps.join('\n')}
      } ${isFaulty} else { ${this.unusual(node, mode, place)} }`
  }

  /** Wraps a container's code. `body` leaves through `stop` once the container has too many errors. */
  container(
    node: PlanNode,
    mode: Mode,
    place: CodeContext,
    isUsual: string,
    keys: string,
    body: (stop: string, hasPassed: string) => string,
  ): string {
    const { options } = this.engine
    const [block, mark] = [this.variable(), this.variable()]
    const hasPassed = `${COUNT} === ${mark}`
    const stop = `if (issues !== undefined && issues.length - ${mark} > ${options.maxErrors}) break ${block};`
    const code = body(stop, hasPassed)
    const finish = (): string =>
      this.take(`${this.constant(listFinisher(node, options))}(${place.output}, run, slot, ${keys})`, place)
    return `if (depth < ${options.maxDepth - place.level} && ${isUsual}) ${block}: {
        const ${mark} = ${COUNT};
        ${this.counting(`steps += ${node.is === 'object' ? objectSteps(node) : CONTAINER_STEPS};`)}
        ${code}
        ${node.steps.length > 0 ? `if (${hasPassed}) { ${finish()} }` : ''}
      } else { ${this.counting('steps++;')} ${this.unusual(node, mode, place)} }`
  }

  object(node: ObjectNode, mode: Mode, place: CodeContext): string {
    const { input, output, path, level } = place
    const parts = this.variable()
    const isSorted = node.gathered !== undefined || mode === 'text'
    const split = (text: TextInput, run: Run, depth: number): Members | undefined =>
      isEmptyObject(node, text, run, depth, this.engine) ? undefined : membersOf(node, text, run)
    const splits = mode === 'text' && !node.gathered
    // Read here, the constructor has type feedback of its own, and costs nothing beside the reads that follow.
    const isData = `(${parts}?.constructor === ${this.constant(Object)} || ${this.constant(isDataObject)}(${parts}))`
    const isUsual = isSorted ? `${parts} !== undefined` : isData
    const code = this.container(node, mode, place, isUsual, 'undefined', (stop, hasPassed) => {
      const literal: string[] = []
      const additions: string[] = []
      const checks = node.members.map((member, position) => {
        const [sent, value, name, key] = [this.variable(), this.variable(), quote(member.name), quote(member.key)]
        let read = isSorted ? `${parts}.inputs[${position}]` : `${parts}[${name}]`
        if (!isSorted && isInherited(member.name)) read = `Object.hasOwn(${parts}, ${name}) ? ${read} : undefined`
        const addition = isWastefulKey(member.key)
          ? `${this.constant(setKey)}(${output}, ${key}, ${value});`
          : `${output}[${key}] = ${value};`
        if (!alwaysHasValue(member.node)) additions.push(`if (${value} !== undefined) ${addition}`)
        else if (additions.length > 0 || isWastefulKey(member.key)) additions.push(addition)
        else literal.push(`${key}: ${value}`)
        const names = pathOf(node, member)
        const memberPlace = {
          input: sent,
          output: value,
          path: [...path, ...names.map(quote)],
          names: place.names?.concat(names),
          level: level + names.length,
        }
        return `${position === 0 ? '' : stop}
          const ${sent} = ${read};
          let ${value};
          ${this.node(member.node, modeOf(node, member, mode) as Mode, memberPlace)}`
      })
      const assemble = `${output} = { ${literal} }; ${additions.join(' ')}`
      if (node.unknown === 'strip') return `${checks.join('\n')} if (${hasPassed}) { ${assemble} }`
      const unknown = this.variable()
      const handle = `${this.constant(unknownHandler(node, mode, this.engine))}(${parts}, ${output}, run, depth + ${level})`
      return `${checks.join('\n')} ${stop} ${assemble} let ${unknown}; ${this.take(handle, { ...place, output: unknown })}`
    })
    return `const ${parts} = ${splits ? `${this.constant(split)}(${input}, run, depth + ${level})` : input}; ${code}`
  }

  tuple(node: NodeOf<'tuple'>, mode: Mode, place: CodeContext): string {
    const { input, output, path, level } = place
    const isUsual = `Array.isArray(${input}) && ${input}.length === ${node.items.length}`
    return this.container(node, mode, place, isUsual, 'undefined', (stop) => {
      const values = node.items.map(() => this.variable())
      const checks = node.items.map((item, position) => {
        const [sent, value] = [this.variable(), values[position] as string]
        const itemPlace = {
          input: sent,
          output: value,
          path: [...path, `${position}`],
          names: undefined,
          level: level + 1,
        }
        return `const ${sent} = ${input}[${position}]; let ${value}; ${this.node(item, mode, itemPlace)} ${stop}`
      })
      return `${checks.join('\n')} ${output} = [${values}];`
    })
  }

  list(node: NodeOf<'list'>, mode: Mode, place: CodeContext): string {
    const { input, output, path, level } = place
    const [opened, items, index, sent, value] = [
      this.variable(),
      this.variable(),
      this.variable(),
      this.variable(),
      this.variable(),
    ]
    const isText = mode === 'text'
    const open = isText
      ? `const ${opened} = ${this.constant(textListOpener(node, this.engine.options))}(${input}, run, depth + ${level});
         const ${items} = ${opened}?.inputs;`
      : `const ${items} = ${input};`
    const hasItems = isText ? `${items} !== undefined && ${items}.length > 0` : `Array.isArray(${items})`
    const isUsual = [hasItems, ...node.early.map((cause) => `${this.constant(cause.problem.test)}(${items})`)].join(
      ' && ',
    )
    const key = isText ? `${opened}.keys?.[${index}] ?? ${index}` : index
    const itemPlace = { input: sent, output: value, path: [...path, key], names: undefined, level: level + 1 }
    return (
      open +
      this.container(node, mode, place, isUsual, isText ? `${opened}.keys` : 'undefined', (stop) => {
        return `${output} = new Array(${items}.length);
          for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {
            const ${sent} = ${items}[${index}];
            let ${value};
            ${this.node(node.item, mode, itemPlace)}
            ${output}[${index}] = ${value};
            ${this.counting(`if (steps > ${MAX_UNSPENT_STEPS}) { ${this.constant(spend)}(steps); steps = 0; }`)}
            ${stop}
          }`
      })
    )
  }
}

/** Gives nothing for a node that generated code does not cover, or where it is forbidden. */
export function generate(node: PlanNode, mode: Mode, engine: GeneratedCheckers): Checker | undefined {
  if (!isGeneratable(node, mode) || !canGenerateCode()) return undefined
  const root: CodeContext = { input: 'input', output: 'value', path: [], names: [], level: 0 }
  return generateFunction(
    (constant) => `function check(input, run, depth, slot) {
      let issues, value, verdict, fault, steps = 0;
      ${new Writer(engine, constant).node(node, mode, root)}
      ${engine.countsSteps ? `${constant(spend)}(steps);` : ''}
      return issues === undefined ? value : new ${constant(Failure)}(issues);
    }`,
  )
}
