/** Whether the day exists in the Gregorian calendar. */
export function isDay(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1)) return false
  if (month !== 2) return day <= (month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31)
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28)
}

const DAYS_FROM_MARCH_OF_YEAR_MINUS_400 = 865_565

/** Days since 1970 for a year from 0 on. `Date.UTC` is slower, and reads the years 0 to 99 as 1900 to 1999. */
export function epochDay(year: number, month: number, day: number): number {
  // Years that start in March end with their leap day. One more cycle of 400 keeps them positive.
  const years = year + (month > 2 ? 400 : 399)
  const months = month > 2 ? month - 3 : month + 9
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0)
  const dayOfYear = (((153 * months + 2) / 5) | 0) + day - 1
  return years * 365 + leapDays + dayOfYear - DAYS_FROM_MARCH_OF_YEAR_MINUS_400
}
