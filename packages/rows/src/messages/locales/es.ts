import type { Translation } from '../english.js'

/** Spanish. Model-written. */
export const es: Translation = {
  'label:row': 'la fila {row}',
  'label:cell': '{column} en la fila {row}',
  tableFormat: '{field} no es una tabla que se pueda leer; guárdela como libro de Excel (.xlsx) o como CSV',
  oldWorkbook:
    '{field} es un archivo antiguo de Excel (.xls) o tiene contraseña; guárdelo como .xlsx o como CSV, sin contraseña',
  damagedWorkbook: '{field} es un libro dañado; ábralo y vuelva a guardarlo como .xlsx o como CSV',
  unpackedSize: '{field} es demasiado grande al descomprimirse; divídalo en archivos más pequeños o guárdelo como CSV',
  tableCharset:
    '{field} es texto en una codificación que no se puede determinar; guárdelo como CSV UTF-8 o pida que se defina charset',
  missingSheet: '{field} no tiene ninguna hoja llamada {sheet}',
  maxRows: '{field} debe tener como máximo {limit, plural, one {# fila} other {# filas}}',
  maxColumns: '{field} tiene más de {limit} columnas en la fila {row}',
  rowSize: '{field} tiene más de {limit, bytes} en la fila {row}; busque allí unas comillas sin cerrar',
  openQuote: '{field} tiene unas comillas sin cerrar en la fila {row}',
  missingColumns: '{field} debe tener una fila de encabezado con estas columnas: {columns}',
  rowAboveHeader:
    '{field} parece tener datos en la fila {row}, por encima del encabezado de la fila {headerRow}; mueva el encabezado al principio y elimine los títulos que haya',
  repeatedColumn: '{field} tiene la columna {column} más de una vez',
  misspeltColumn:
    '{field} tiene la columna {column}, que se parece a {meant}; corrija su encabezado, o cámbiele el nombre si es otra columna',
  unknownColumns: '{field} tiene columnas no permitidas: {columns}',
  unclearNumbers:
    '{field} no permite saber si {column} en la fila {row} lleva un separador decimal o de miles; escriba los números sin separador de miles o guarde como .xlsx',
  mixedNumbers:
    '{field} mezcla puntos y comas decimales en {column}, como en las filas {row} y {otherRow}; escriba todos los números de la misma forma',
  unclearDates:
    '{field} no permite saber si {column} en la fila {row} empieza por el día o por el mes; escriba las fechas como AAAA-MM-DD o guarde como .xlsx',
  mixedDates:
    '{field} mezcla fechas que empiezan por el día y por el mes en {column}, como en las filas {row} y {otherRow}; escriba las fechas como AAAA-MM-DD',
  extraValues: '{field} tiene más valores que columnas tiene el encabezado',
  strayQuote: '{field} tiene texto tras unas comillas de cierre; duplique las comillas que estén dentro de un valor',
  repeatedHeader: '{field} repite el encabezado; elimínela',
  jsonLine: '{field} debe ser JSON válido',
  uniqueBy: '{field} repite la fila {otherRow}',
  errorCell: '{field} contiene un error de la hoja de cálculo en lugar de un valor',
  formulaResult: '{field} contiene una fórmula sin resultado guardado; recalcule el libro y vuelva a guardarlo',
  lostDigits:
    '{field} es un número tan largo que ha perdido dígitos; dé formato de texto a la columna y vuelva a escribirlo',
  impossibleDate: '{field} contiene una fecha que no existe',
  shortYear: '{field} debe tener un año de cuatro dígitos',
  dateWithTime: '{field} debe ser una fecha sin hora',
  cellSpelling: '{field} debe escribirse como {example}',
}
