/** No name means one month in one of these and another month in the next, as "listopad" does in Polish and Croatian. */
const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'ru']
const WIDTHS = ['long', 'short'] as const

const plain = (word: string): string =>
  word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')

/** Looks a word up in one language after another. Each takes some milliseconds to load, so that is put off. */
function dictionary(
  namesIn: (language: string) => string[][],
  known: Record<string, number> = {},
): (word: string) => number | undefined {
  const numbers = new Map(Object.entries(known))
  const unread = [...LANGUAGES]
  return (word) => {
    const key = plain(word)
    while (!numbers.has(key) && unread.length > 0) {
      for (const names of namesIn(unread.shift() as string)) {
        for (const [index, name] of names.entries()) if (!numbers.has(plain(name))) numbers.set(plain(name), index)
      }
    }
    return numbers.get(key)
  }
}

function namesOf(
  language: string,
  part: 'month' | 'weekday',
  options: Intl.DateTimeFormatOptions,
  days: number[],
): string[] {
  const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' })
  return days.map((day) => format.formatToParts(day).find(({ type }) => type === part)?.value ?? '')
}

const FIRSTS = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 1))
const WEEK = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day))

/** The month of a name, from 0. The short forms that are listed are those of Excel, where Unicode has others. */
export const monthNamed = dictionary(
  (language) =>
    WIDTHS.flatMap((month) => [
      namesOf(language, 'month', { month }, FIRSTS),
      namesOf(language, 'month', { month, day: 'numeric' }, FIRSTS),
    ]),
  { sept: 8, mrz: 2, janner: 0, фев: 1, сен: 8, ноя: 10 },
)

/** The day of the week of a name, from 0 for Sunday. */
export const weekdayNamed = dictionary(
  (language) => WIDTHS.map((weekday) => namesOf(language, 'weekday', { weekday }, WEEK)),
  { tues: 2, thur: 4, thurs: 4 },
)
