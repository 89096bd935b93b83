import type { Translation } from '../english.js'

/** Portuguese. Model-written. */
export const pt: Translation = {
  'label:row': 'a linha {row}',
  'label:cell': '{column} na linha {row}',
  tableFormat:
    '{field} não é uma tabela que possa ser lida; salve-a como pasta de trabalho do Excel (.xlsx) ou como CSV',
  oldWorkbook: '{field} é um arquivo antigo do Excel (.xls) ou tem senha; salve-o como .xlsx ou como CSV, sem senha',
  damagedWorkbook: '{field} é uma pasta de trabalho danificada; abra-a e salve-a novamente como .xlsx ou como CSV',
  unpackedSize: '{field} é grande demais quando descompactado; divida-o em arquivos menores ou salve-o como CSV',
  tableCharset:
    '{field} é texto em uma codificação que não pode ser identificada; salve-o como CSV UTF-8 ou peça que charset seja definido',
  missingSheet: '{field} não tem uma planilha chamada {sheet}',
  maxRows: '{field} deve ter no máximo {limit, plural, one {# linha} other {# linhas}}',
  maxColumns: '{field} tem mais de {limit} colunas na linha {row}',
  rowSize: '{field} tem mais de {limit, bytes} na linha {row}; procure ali aspas não fechadas',
  openQuote: '{field} tem aspas não fechadas na linha {row}',
  missingColumns: '{field} deve ter uma linha de cabeçalho com estas colunas: {columns}',
  rowAboveHeader:
    '{field} parece ter dados na linha {row}, acima do cabeçalho da linha {headerRow}; mova o cabeçalho para o topo e exclua os títulos, se houver',
  repeatedColumn: '{field} tem a coluna {column} mais de uma vez',
  misspeltColumn:
    '{field} tem a coluna {column}, que se parece com {meant}; corrija o cabeçalho, ou renomeie-a se for outra coluna',
  unknownColumns: '{field} tem colunas não permitidas: {columns}',
  unclearNumbers:
    '{field} não permite saber se {column} na linha {row} tem um separador decimal ou de milhares; escreva os números sem separador de milhares ou salve como .xlsx',
  mixedNumbers:
    '{field} mistura pontos e vírgulas decimais em {column}, como nas linhas {row} e {otherRow}; escreva todos os números da mesma forma',
  unclearDates:
    '{field} não permite saber se {column} na linha {row} começa pelo dia ou pelo mês; escreva as datas como AAAA-MM-DD ou salve como .xlsx',
  mixedDates:
    '{field} mistura datas que começam pelo dia e pelo mês em {column}, como nas linhas {row} e {otherRow}; escreva as datas como AAAA-MM-DD',
  extraValues: '{field} tem mais valores do que o cabeçalho tem colunas',
  strayQuote: '{field} tem texto depois de aspas de fechamento; duplique as aspas dentro de um valor',
  repeatedHeader: '{field} repete o cabeçalho; remova-a',
  jsonLine: '{field} deve ser um JSON válido',
  uniqueBy: '{field} repete a linha {otherRow}',
  errorCell: '{field} contém um erro da planilha em vez de um valor',
  formulaResult: '{field} contém uma fórmula sem resultado salvo; recalcule a pasta de trabalho e salve-a novamente',
  lostDigits: '{field} é um número tão longo que perdeu dígitos; formate a coluna como texto e digite-o novamente',
  impossibleDate: '{field} contém uma data que não existe',
  shortYear: '{field} deve ter um ano de quatro dígitos',
  dateWithTime: '{field} deve ser uma data sem hora',
  cellSpelling: '{field} deve ser escrito como {example}',
}
