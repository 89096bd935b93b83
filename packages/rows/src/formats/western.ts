// Any bytes can be read as windows-1252. Text in another charset then shows by words that no Western language has.

/** A word takes its accented letters from one of these. */
const ALPHABETS = [
  'àâçéèêëîïôœùûüÿ', // French
  'äöüßé', // German, Finnish
  'áéíïñóúü', // Spanish
  'áàâãçéêíóôõúü', // Portuguese
  'àçèéìíïòóùúü', // Italian, Catalan
  'áäèéëíïóöúü', // Dutch
  'åäæéöøü', // Danish, Norwegian, Swedish
  'áæðéíóöúýþ', // Icelandic
  'šžáéíä', // Loan words
]

const ACCENTED = 'À-ÖØ-öø-ÿŠšŒœŽžŸ'
const LETTER = `A-Za-z${ACCENTED}`
const ACCENTED_WORD = new RegExp(`(?<![${LETTER}])[A-Za-z]*[${ACCENTED}][${LETTER}]*`, 'g')
const ASCII_LETTERS = /[A-Za-z]/g
const BEYOND_ASCII = /[\x80-\uffff]/

const FOREIGN_SIGNS = new RegExp(
  [
    // Not assigned, or hardly ever typed.
    '[\\x80-\\x9fƒˆ˜¤¦¨¬¯¸¶]',
    // UTF-8 among the other bytes.
    '[ÂÃ][¡-¿€‚„†‡‰Š‹ŒŽ˜š›œžŸ]|â€',
    // Letters of Central Europe, the Mac and DOS, where windows-1252 has signs.
    `[${LETTER}][¡¢£¥§©«±²³µ¹º»¼½¾¿‚„“”‘†‡‰‹›•÷][a-zà-ÿ]`,
    `[${LETTER}][¡¿¹‚„†‡‰]|[a-z]‘(?<!‚[^‘]{1,80}‘)|[A-Za-bd-ln-z]³`,
    // The Mac's ñ, ó, í and ö, where windows-1252 has dashes, an apostrophe and š.
    '[A-Za-z][aeiou]–[aeo]|—n(?![a-z])|(?<![A-Za-z])[B-HJ-Z]—[a-z]|[a-z][cr]’a(?![a-z])|[B-DF-HJ-NP-Tb-df-hj-np-t]š[b-df-hj-np-t]',
    `[£¥ª¼][a-zà-ÿ]{2}`,
    '[\\x80-\\x9f¡-\\uffff]{5}',
  ].join('|'),
)

/** Western letters where those languages do not put them, and where others have letters of their own. */
const MISPLACED =
  /[ìù].|õ(?!e)|iæ$|œ(?![uidst])|ñ(?![aeiouáéíóú])|^è(?!$|[vrm]e)|è[aeiouí]|[aeo]èk|^[^áéíóúæ]*[ýþð][^áéíóúæ]*$/

function isWesternWord(word: string): boolean {
  const lower = word.toLowerCase()
  const accented = [...lower.replace(ASCII_LETTERS, '')]
  if (accented.length === word.length && word.length > 1) return /^(?:çà|[äöüß]+|æøå|åäö)$/.test(lower)
  if (/[a-z][À-ÖØ-ÞŠŒŽ]|Ÿ|^[A-Z][ŠŽ][a-z]/.test(word) || MISPLACED.test(lower)) return false
  return ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)))
}

/** Whether text that was read as windows-1252 looks as if it had been written so. */
export function isWestern(text: string): boolean {
  if (!BEYOND_ASCII.test(text)) return true
  if (FOREIGN_SIGNS.test(text)) return false
  return [...new Set(text.match(ACCENTED_WORD))].every(isWesternWord)
}
