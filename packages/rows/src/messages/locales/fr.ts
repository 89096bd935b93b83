import type { Translation } from '../english.js'

/** French. Model-written. */
export const fr: Translation = {
  'label:row': 'la ligne {row}',
  'label:cell': '{column} à la ligne {row}',
  tableFormat: '{field} n’est pas un tableau lisible\u00a0; enregistrez-le comme classeur Excel (.xlsx) ou en CSV',
  oldWorkbook:
    '{field} est un ancien fichier Excel (.xls) ou a un mot de passe\u00a0; enregistrez-le en .xlsx ou en CSV, sans mot de passe',
  damagedWorkbook: '{field} est un classeur endommagé\u00a0; ouvrez-le et enregistrez-le de nouveau en .xlsx ou en CSV',
  unpackedSize:
    '{field} est trop volumineux une fois décompressé\u00a0; divisez-le en fichiers plus petits ou enregistrez-le en CSV',
  tableCharset:
    '{field} est un texte dont l’encodage ne peut pas être déterminé\u00a0; enregistrez-le en CSV UTF-8 ou faites définir charset',
  missingSheet: '{field} n’a pas de feuille nommée {sheet}',
  maxRows: '{field} doit avoir au plus {limit, plural, one {# ligne} other {# lignes}}',
  maxColumns: '{field} a plus de {limit} colonnes à la ligne {row}',
  rowSize: '{field} a plus de {limit, bytes} à la ligne {row}\u00a0; cherchez-y un guillemet non fermé',
  openQuote: '{field} a un guillemet non fermé à la ligne {row}',
  missingColumns: '{field} doit avoir une ligne d’en-tête avec ces colonnes\u00a0: {columns}',
  rowAboveHeader:
    '{field} semble avoir des données à la ligne {row}, au-dessus de l’en-tête de la ligne {headerRow}\u00a0; placez l’en-tête tout en haut et supprimez les titres éventuels',
  repeatedColumn: '{field} a plusieurs fois la colonne {column}',
  misspeltColumn:
    '{field} a la colonne {column}, qui ressemble à {meant}\u00a0; corrigez son en-tête, ou renommez-la s’il s’agit d’une autre colonne',
  unknownColumns: '{field} a des colonnes non autorisées\u00a0: {columns}',
  unclearNumbers:
    '{field} ne permet pas de savoir si {column} à la ligne {row} a un séparateur décimal ou de milliers\u00a0; écrivez les nombres sans séparateur de milliers ou enregistrez en .xlsx',
  mixedNumbers:
    '{field} mélange points et virgules décimaux dans {column}, comme aux lignes {row} et {otherRow}\u00a0; écrivez tous les nombres de la même façon',
  unclearDates:
    '{field} ne permet pas de savoir si {column} à la ligne {row} commence par le jour ou par le mois\u00a0; écrivez les dates sous la forme AAAA-MM-JJ ou enregistrez en .xlsx',
  mixedDates:
    '{field} mélange des dates commençant par le jour et par le mois dans {column}, comme aux lignes {row} et {otherRow}\u00a0; écrivez les dates sous la forme AAAA-MM-JJ',
  extraValues: '{field} a plus de valeurs que l’en-tête n’a de colonnes',
  strayQuote: '{field} a du texte après un guillemet fermant\u00a0; doublez les guillemets à l’intérieur d’une valeur',
  repeatedHeader: '{field} répète l’en-tête\u00a0; supprimez-la',
  jsonLine: '{field} doit être du JSON valide',
  uniqueBy: '{field} répète la ligne {otherRow}',
  errorCell: '{field} contient une erreur du tableur au lieu d’une valeur',
  formulaResult:
    '{field} contient une formule sans résultat enregistré\u00a0; recalculez le classeur et enregistrez-le de nouveau',
  lostDigits:
    '{field} est un nombre si long qu’il a perdu des chiffres\u00a0; mettez la colonne au format texte et saisissez-le de nouveau',
  impossibleDate: '{field} contient une date qui n’existe pas',
  shortYear: '{field} doit avoir une année à quatre chiffres',
  dateWithTime: '{field} doit être une date sans heure',
  cellSpelling: '{field} doit s’écrire comme {example}',
}
