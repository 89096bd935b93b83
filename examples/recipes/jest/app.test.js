// Jest in its default CommonJS mode, with no configuration: `require` finds fieldgate's CommonJS build.
// Beside fieldgate, the project needs express, jest and supertest.
const request = require('supertest')
const app = require('./app.js')

const email = 'ada@example.com'
const apply = () => request(app).post('/applications')
const pdfOf = (size) => Buffer.concat([Buffer.from('%PDF-1.7\n')], size)

test('takes JSON', async () => {
  const response = await apply().send({ email, years: 4 }).expect(201)
  expect(response.body).toEqual({ email, years: 4 })
})

test('names every bad field of a form', async () => {
  const response = await apply().type('form').send({ years: 'many' }).expect(422)
  expect(Object.keys(response.body.errors)).toEqual(['email', 'years'])
})

// The larger file goes through a temp file.
test.each([100, 2_000_000])('takes an upload of %i bytes', async (size) => {
  const response = await apply().field('email', email).attach('resume', pdfOf(size), 'resume.pdf').expect(201)
  expect(response.body.resume).toEqual({ type: 'application/pdf', size })
})

test('refuses a file that only claims to be a PDF', async () => {
  const response = await apply().field('email', email).attach('resume', Buffer.alloc(100), 'resume.pdf').expect(422)
  expect(Object.keys(response.body.errors)).toEqual(['resume'])
})
