import type { Translation } from '../english.js'

/** German. Model-written. */
export const de: Translation = {
  'label:row': 'Zeile {row}',
  'label:cell': '{column} in Zeile {row}',
  tableFormat: '{field} ist keine lesbare Tabelle; speichern Sie sie als Excel-Arbeitsmappe (.xlsx) oder als CSV',
  oldWorkbook:
    '{field} ist eine alte Excel-Datei (.xls) oder hat ein Kennwort; speichern Sie sie ohne Kennwort als .xlsx oder als CSV',
  damagedWorkbook:
    '{field} ist eine beschädigte Arbeitsmappe; öffnen Sie sie und speichern Sie sie erneut als .xlsx oder als CSV',
  unpackedSize: '{field} ist entpackt zu groß; teilen Sie die Datei auf oder speichern Sie sie als CSV',
  tableCharset:
    '{field} ist Text in einem nicht erkennbaren Zeichensatz; speichern Sie ihn als CSV UTF-8 oder lassen Sie charset festlegen',
  missingSheet: '{field} hat kein Blatt namens {sheet}',
  maxRows: '{field} darf höchstens {limit, plural, one {# Zeile} other {# Zeilen}} haben',
  maxColumns: '{field} hat in Zeile {row} mehr als {limit} Spalten',
  rowSize:
    '{field} hat in Zeile {row} mehr als {limit, bytes}; suchen Sie dort nach einem nicht geschlossenen Anführungszeichen',
  openQuote: '{field} hat in Zeile {row} ein nicht geschlossenes Anführungszeichen',
  missingColumns: '{field} muss eine Kopfzeile mit diesen Spalten haben: {columns}',
  rowAboveHeader:
    '{field} scheint in Zeile {row} Daten zu haben, oberhalb der Kopfzeile in Zeile {headerRow}; verschieben Sie die Kopfzeile nach ganz oben und löschen Sie etwaige Titel',
  repeatedColumn: '{field} hat die Spalte {column} mehr als einmal',
  misspeltColumn:
    '{field} hat die Spalte {column}, die wie {meant} aussieht; korrigieren Sie die Überschrift, oder benennen Sie die Spalte um, falls es eine andere ist',
  unknownColumns: '{field} hat Spalten, die nicht erlaubt sind: {columns}',
  unclearNumbers:
    '{field} lässt nicht erkennen, ob {column} in Zeile {row} ein Dezimal- oder ein Tausendertrennzeichen hat; schreiben Sie die Zahlen ohne Tausendertrennzeichen oder speichern Sie als .xlsx',
  mixedNumbers:
    '{field} mischt in {column} Dezimalpunkte und Dezimalkommas, etwa in den Zeilen {row} und {otherRow}; schreiben Sie alle Zahlen einheitlich',
  unclearDates:
    '{field} lässt nicht erkennen, ob bei {column} in Zeile {row} der Tag oder der Monat vorn steht; schreiben Sie die Daten als JJJJ-MM-TT oder speichern Sie als .xlsx',
  mixedDates:
    '{field} mischt in {column} Daten mit dem Tag vorn und mit dem Monat vorn, etwa in den Zeilen {row} und {otherRow}; schreiben Sie die Daten als JJJJ-MM-TT',
  extraValues: '{field} hat mehr Werte, als die Kopfzeile Spalten hat',
  strayQuote:
    '{field} hat Text nach einem schließenden Anführungszeichen; verdoppeln Sie Anführungszeichen innerhalb eines Werts',
  repeatedHeader: '{field} wiederholt die Kopfzeile; entfernen Sie sie',
  jsonLine: '{field} muss gültiges JSON sein',
  uniqueBy: '{field} wiederholt Zeile {otherRow}',
  errorCell: '{field} enthält einen Tabellenfehler statt eines Werts',
  formulaResult:
    '{field} enthält eine Formel ohne gespeichertes Ergebnis; berechnen Sie die Arbeitsmappe neu und speichern Sie sie erneut',
  lostDigits:
    '{field} ist eine so lange Zahl, dass Ziffern verloren gingen; formatieren Sie die Spalte als Text und geben Sie sie erneut ein',
  impossibleDate: '{field} enthält ein Datum, das es nicht gibt',
  shortYear: '{field} muss eine vierstellige Jahreszahl haben',
  dateWithTime: '{field} muss ein Datum ohne Uhrzeit sein',
  cellSpelling: '{field} muss wie {example} geschrieben sein',
}
