// Calls the example service as a user of openapi-typescript would. The test writes `shop.d.ts` beside a copy of this file.
import createClient, { type Middleware } from 'openapi-fetch'
import type { components, paths } from './shop.js'

type Payment = paths['/orders']['post']['requestBody']['content']['application/json']['payment']

/** Gives the status of each call. */
export async function shopAround(baseUrl: string, key: string, photo: Blob, observer: Middleware): Promise<number[]> {
  const shop = createClient<paths>({ baseUrl })
  shop.use(observer)
  const header = { 'X-Api-Key': key }
  const account = { name: 'Ada', email: 'ada@example.com', password: 'twelve or more' }

  const signup = await shop.POST('/users', { body: account })
  const user: components['schemas']['User'] | undefined = signup.data
  if (!user) throw new Error(signup.error?.errors.email?.[0])
  const path = { id: user.id }

  const payment: Payment = { method: 'bank', iban: 'DE89370400440532013000' }
  // @ts-expect-error The discriminator ties each tag to its fields.
  const _mixed: Payment = { method: 'card', iban: '' }

  const form = new FormData()
  form.set('photo', photo, 'ada.png')
  const sheet = new FormData()
  sheet.set('products', new Blob(['sku,name,cents\nMUG-1,Mug,900\n']), 'products.csv')
  const products = { body: { products: '' }, bodySerializer: () => sheet }
  const answers = [
    signup,
    await shop.POST('/users', { body: account }),
    await shop.GET('/users', { params: { query: { ids: [user.id, 9], sort: '-name', filter: { status: 'active' } } } }),
    await shop.PATCH('/users/{id}', { params: { path }, body: { bio: null } }),
    await shop.PATCH('/users/{id}', { params: { path: { id: 9 } }, body: {} }),
    await shop.PUT('/users/{id}/photo', { params: { path }, body: { photo: '' }, bodySerializer: () => form }),
    await shop.POST('/admin/products', { params: { header }, ...products }),
    await shop.POST('/admin/products', { params: { header: { 'X-Api-Key': 'wrong' } }, ...products }),
    await shop.GET('/admin/users', { params: { header, query: { _start: 0, _end: 5, id: [user.id] } } }),
    await shop.POST('/orders', { body: { user: user.id, lines: [{ sku: 'MUG-1', quantity: 2 }], payment } }),
  ]
  return answers.map(({ response }) => response.status)
}
