export function median(values) {
  const sorted = [...values].sort((a, b) => a - b)
  const middle = sorted.length / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle) - 1]) / 2
}

/** The median of the ratios within each round, which cancels the machine's drift between rounds. */
export const pairedRatio = (ours, theirs) => median(ours.map((value, round) => value / theirs[round]))

/** Measures each contender in turn, round after round, starting one further on each time. */
export async function alternate(names, rounds, measure) {
  const results = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(turn + round) % names.length]
      results[name].push(await measure(name))
    }
  }
  return results
}

/** V8 optimises each process a little differently, so one process would be one sample. */
const PROCESSES = 4

/** Repeats a measurement that starts processes of its own and gives the result of `alternate`, and joins the rounds. */
export async function inFreshProcesses(measure) {
  const runs = []
  while (runs.length < PROCESSES) runs.push(await measure())
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, runs.flatMap((each) => each[name])]))
}

export const times = (ratio) => `${ratio.toFixed(2)}×`
export const whole = (value) => Math.round(value).toLocaleString('en')

export function printTable(title, head, rows) {
  const lines = [head, head.map((_, column) => (column === 0 ? '---' : '---:')), ...rows]
  console.log(`\n## ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`)
}
