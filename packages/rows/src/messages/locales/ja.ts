import type { Translation } from '../english.js'

/** Japanese. Model-written. */
export const ja: Translation = {
  'label:row': '{row}行目',
  'label:cell': '{row}行目の{column}',
  tableFormat: '{field}は読み取れる表ではありません。Excelブック（.xlsx）またはCSVとして保存してください',
  oldWorkbook:
    '{field}は古いExcelファイル（.xls）か、パスワード付きです。パスワードなしで.xlsxまたはCSVとして保存してください',
  damagedWorkbook: '{field}は破損したブックです。開いて.xlsxまたはCSVとして保存し直してください',
  unpackedSize: '{field}は展開すると大きすぎます。小さいファイルに分けるか、CSVとして保存してください',
  tableCharset: '{field}の文字コードを判別できません。CSV UTF-8として保存するか、charsetの設定を依頼してください',
  missingSheet: '{field}に{sheet}という名前のシートがありません',
  maxRows: '{field}は{limit}行以内にしてください',
  maxColumns: '{field}の{row}行目は{limit}列を超えています',
  rowSize: '{field}の{row}行目は{limit, bytes}を超えています。閉じていない引用符がないか確認してください',
  openQuote: '{field}の{row}行目に閉じていない引用符があります',
  missingColumns: '{field}には次の列を含む見出し行が必要です：{columns}',
  rowAboveHeader:
    '{field}の{row}行目は、見出し行（{headerRow}行目）より上にあるデータのようです。見出し行を先頭に移動し、タイトルがあれば削除してください',
  repeatedColumn: '{field}に列{column}が複数あります',
  misspeltColumn:
    '{field}の列{column}は{meant}の誤記のようです。見出しを修正するか、別の列であれば名前を変更してください',
  unknownColumns: '{field}に許可されていない列があります：{columns}',
  unclearNumbers:
    '{field}の{row}行目の{column}は、小数点か桁区切りかを判別できません。桁区切りなしで入力するか、.xlsxとして保存してください',
  mixedNumbers:
    '{field}の{column}では、{row}行目と{otherRow}行目のように小数点にピリオドとコンマが混在しています。書き方を統一してください',
  unclearDates:
    '{field}の{row}行目の{column}は、日と月のどちらが先かを判別できません。YYYY-MM-DDの形式で入力するか、.xlsxとして保存してください',
  mixedDates:
    '{field}の{column}では、{row}行目と{otherRow}行目のように日が先の日付と月が先の日付が混在しています。YYYY-MM-DDの形式で入力してください',
  extraValues: '{field}には見出しの列数より多くの値があります',
  strayQuote: '{field}には閉じ引用符の後に文字があります。値の中の引用符は2つ重ねてください',
  repeatedHeader: '{field}は見出し行の繰り返しです。削除してください',
  jsonLine: '{field}は有効なJSONにしてください',
  uniqueBy: '{field}は{otherRow}行目と重複しています',
  errorCell: '{field}には値ではなく表計算のエラーが入っています',
  formulaResult: '{field}には計算結果が保存されていない数式があります。ブックを再計算して保存し直してください',
  lostDigits: '{field}は数値が長すぎて桁が失われています。列の書式を文字列にして入力し直してください',
  impossibleDate: '{field}には存在しない日付が入っています',
  shortYear: '{field}の年は4桁で入力してください',
  dateWithTime: '{field}は時刻を含まない日付にしてください',
  cellSpelling: '{field}は{example}のように入力してください',
}
