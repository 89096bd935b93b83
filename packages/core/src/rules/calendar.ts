/** Whether the day exists in the Gregorian calendar. */
export function isDay(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1)) return false
  if (month !== 2) return day <= (month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31)
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28)
}

// Below, years start in March, so that they end with their leap day. They count from -400, so that none is negative.
const DAYS_BEFORE_1970 = 865_565
const daysInYears = (years: number): number => years * 365 + (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0)
const daysInMonths = (months: number): number => ((153 * months + 2) / 5) | 0

/** Days since 1970, for the years 0 to 9999. `Date.UTC` is slower, and reads the years 0 to 99 as 1900 to 1999. */
export function epochDay(year: number, month: number, day: number): number {
  const years = year + (month > 2 ? 400 : 399)
  return daysInYears(years) + daysInMonths((month + 9) % 12) + day - 1 - DAYS_BEFORE_1970
}

/** The inverse of `epochDay`. A date's own getters are slower. */
export function calendarDay(daysSince1970: number): { year: number; month: number; day: number } {
  const days = (daysSince1970 + DAYS_BEFORE_1970) | 0
  const atLeast = (days / 365.2425) | 0
  const years = daysInYears(atLeast + 1) <= days ? atLeast + 1 : atLeast
  const dayOfYear = days - daysInYears(years)
  const months = ((5 * dayOfYear + 2) / 153) | 0
  return {
    year: years - (months < 10 ? 400 : 399),
    month: ((months + 2) % 12) + 1,
    day: dayOfYear - daysInMonths(months) + 1,
  }
}
