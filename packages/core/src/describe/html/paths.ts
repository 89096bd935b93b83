import { MAX_DEPTH } from './input.js'
import { type FieldAtPath, type Origin, rootPlace, unwrap } from './places.js'
import type { Rows } from './rows.js'
import { type Lead, Step } from './step.js'

/** Where the start of a path led. */
interface Stop {
  readonly prefix: string
  readonly places: readonly FieldAtPath[]
  readonly losesAlternative: boolean
}

function continues(path: string, { prefix }: Stop): boolean {
  const next = path[prefix.length]
  return prefix === '' || ((next === '.' || next === '[') && path.slice(0, prefix.length) === prefix)
}

/** Not with `map`, whose arrays change their kind once V8 optimises it. All that reads them would be compiled twice. */
function placesOf(leads: readonly Lead[], mayFail: boolean): FieldAtPath[] {
  const places: FieldAtPath[] = []
  for (const { place } of leads) places.push(mayFail ? { ...place, mayFail } : place)
  return places
}

/**
 * Makes the function that finds a path's fields: several where there are alternatives, and none for an undeclared name.
 * A template asks for one neighbour after another, so each search starts where its path leaves the last one.
 */
export function pathFinder(origin: Origin, rows: Rows): (path: string) => FieldAtPath[] {
  const trail: Stop[] = [{ prefix: '', places: unwrap(rootPlace(origin)), losesAlternative: false }]
  return (path) => {
    while (!continues(path, trail[trail.length - 1] as Stop)) trail.pop()
    const start = trail[trail.length - 1] as Stop
    let { losesAlternative } = start
    let isOnTrail = true
    let rest = path.slice(start.prefix.length)
    let leads: Lead[] = []
    for (const place of start.places) leads.push({ place, rest })
    for (let depth = trail.length - 1; rest !== ''; depth++) {
      if (depth === MAX_DEPTH) return []
      const step = new Step(rows, depth === 0 ? origin.inputOf : undefined)
      // A name with dots in it can take one alternative ahead of the others.
      for (const lead of leads) {
        if (lead.rest.length === rest.length) step.follow(lead.place, rest)
        else step.reach(lead.place, lead.rest)
      }
      leads = step.leads
      losesAlternative ||= step.losesAlternative
      rest = ''
      for (const lead of leads) if (lead.rest.length > rest.length) rest = lead.rest
      isOnTrail &&= !step.looksAhead && rest !== '' && leads.every((lead) => lead.rest.length === rest.length)
      if (isOnTrail) {
        trail.push({ prefix: path.slice(0, -rest.length), places: placesOf(leads, false), losesAlternative })
      }
    }
    return placesOf(leads, losesAlternative)
  }
}
