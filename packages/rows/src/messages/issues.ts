import {
  type FieldProblem,
  issueAt,
  type Language,
  type PlanNode,
  problemAt,
  type RawIssue,
} from '@fieldgate/core/internal/nested'
import { type Code, ENGLISH, type Phrase } from './english.js'
import type { Fault } from './fault.js'
import { TRANSLATIONS } from './translations.js'

const MAX_NAME_LENGTH = 100

/** A name that the file chose, short enough for a message. */
export function shortened(name: string): string {
  const line = name
    .slice(0, 10 * MAX_NAME_LENGTH)
    .replace(/\s+/g, ' ')
    .trim()
  return line.length <= MAX_NAME_LENGTH
    ? line
    : `${line.slice(0, MAX_NAME_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`
}

function causeOf(code: Code, node: PlanNode | undefined): FieldProblem {
  const translations = Object.fromEntries(Object.entries(TRANSLATIONS).map(([tag, words]) => [tag, words[code]]))
  return problemAt({ name: code, params: {}, message: ENGLISH[code], translations }, node)
}

export function issueOf({ code, params }: Fault, path: readonly string[] = [], node?: PlanNode): RawIssue {
  return issueAt(causeOf(code, node), { params }, path)
}

function phraseIn(language: Language, phrase: Phrase): string {
  return language.phrase(phrase, (TRANSLATIONS[language.tag.replace(/-.*/, '')] ?? ENGLISH)[phrase])
}

/** Moves an issue of a row's own under the row's number, and has its message name the row and the column. */
export function inRow({ cause, detail, path }: RawIssue, row: number, heading: string | undefined): RawIssue {
  const node = detail?.at === undefined ? cause.node : detail.at
  const nameField = (language: Language): string => {
    const column = heading ?? shortened(language.nameOf(node, path.join('.'), path))
    const template = phraseIn(language, path.length === 0 ? 'label:row' : 'label:cell')
    return template.replace(/\{(?:row|column)\}/g, (place) => (place === '{row}' ? String(row) : column))
  }
  return issueAt(cause, { ...detail, source: 'body', nameField }, [row, ...path])
}
