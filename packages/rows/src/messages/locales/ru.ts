import type { Translation } from '../english.js'

/** Russian. Model-written. */
export const ru: Translation = {
  'label:row': 'строка {row}',
  'label:cell': '{column} в строке {row}',
  tableFormat: '{field}: не удаётся прочитать как таблицу; сохраните файл как книгу Excel (.xlsx) или как CSV',
  oldWorkbook: '{field}: это старый файл Excel (.xls) или файл с паролем; сохраните его как .xlsx или CSV без пароля',
  damagedWorkbook: '{field}: книга повреждена; откройте её и снова сохраните как .xlsx или CSV',
  unpackedSize: '{field}: после распаковки файл слишком велик; разделите его на части или сохраните как CSV',
  tableCharset:
    '{field}: не удаётся определить кодировку текста; сохраните файл как CSV UTF-8 или попросите задать charset',
  missingSheet: '{field}: нет листа с именем {sheet}',
  maxRows:
    '{field}: допускается не более {limit, plural, one {# строки} few {# строк} many {# строк} other {# строки}}',
  maxColumns: '{field}: в строке {row} столбцов больше, чем {limit}',
  rowSize: '{field}: в строке {row} больше {limit, bytes}; проверьте, нет ли там незакрытой кавычки',
  openQuote: '{field}: в строке {row} есть незакрытая кавычка',
  missingColumns: '{field}: нужна строка заголовков со столбцами: {columns}',
  rowAboveHeader:
    '{field}: похоже, в строке {row} есть данные выше заголовков в строке {headerRow}; перенесите строку заголовков в самый верх и удалите название таблицы, если оно есть',
  repeatedColumn: '{field}: столбец {column} встречается несколько раз',
  misspeltColumn:
    '{field}: столбец {column} похож на {meant}; исправьте заголовок или переименуйте столбец, если это другой столбец',
  unknownColumns: '{field}: есть недопустимые столбцы: {columns}',
  unclearNumbers:
    '{field}: неясно, стоит ли в столбце {column} в строке {row} десятичный разделитель или разделитель тысяч; запишите числа без разделителя тысяч или сохраните файл как .xlsx',
  mixedNumbers:
    '{field}: в столбце {column} смешаны десятичные точки и запятые, например в строках {row} и {otherRow}; запишите все числа одинаково',
  unclearDates:
    '{field}: неясно, стоит ли в столбце {column} в строке {row} первым день или месяц; запишите даты как ГГГГ-ММ-ДД или сохраните файл как .xlsx',
  mixedDates:
    '{field}: в столбце {column} смешаны даты, начинающиеся с дня и с месяца, например в строках {row} и {otherRow}; запишите даты как ГГГГ-ММ-ДД',
  extraValues: '{field}: значений больше, чем столбцов в заголовке',
  strayQuote: '{field}: после закрывающей кавычки есть текст; кавычки внутри значения нужно удваивать',
  repeatedHeader: '{field}: повторяет строку заголовков; удалите её',
  jsonLine: '{field}: требуется корректный JSON',
  uniqueBy: '{field}: повторяет строку {otherRow}',
  errorCell: '{field}: вместо значения стоит ошибка электронной таблицы',
  formulaResult: '{field}: у формулы нет сохранённого результата; пересчитайте книгу и сохраните её снова',
  lostDigits:
    '{field}: число настолько длинное, что потеряло цифры; задайте столбцу текстовый формат и введите его снова',
  impossibleDate: '{field}: такой даты не существует',
  shortYear: '{field}: год должен состоять из четырёх цифр',
  dateWithTime: '{field}: требуется дата без времени',
  cellSpelling: '{field}: требуется запись вида {example}',
}
