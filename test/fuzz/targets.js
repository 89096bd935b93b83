const from =
  (file, maker, ...args) =>
  async (folder) =>
    (await import(file))[maker](...args, folder)

/**
 * Each loads a target: `generate(random)` makes an input, and `run(input)` throws if the product mishandles it.
 * They load late, so that each process holds only what its target needs.
 */
export const targets = {
  urlencoded: from('./parsers.js', 'urlencoded'),
  'json-faults': from('./parsers.js', 'jsonFaults'),
  'text-formats': from('./parsers.js', 'textFormats'),
  'text-fields': from('./parsers.js', 'textFields'),
  'forms-and-data': from('./parsers.js', 'formsAndData'),
  'file-types': from('./files.js', 'fileTypes'),
  'image-sizes': from('./files.js', 'imageSizes'),
  csv: from('./tables.js', 'csv'),
  'damaged-tables': from('./tables.js', 'damagedTables'),
  cost: from('./cost.js', 'cost'),
  express: from('./pipeline.js', 'pipeline', 'express'),
  koa: from('./pipeline.js', 'pipeline', 'koa'),
  fastify: from('./pipeline.js', 'pipeline', 'fastify'),
}
