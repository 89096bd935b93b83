// Prints what a Nest app answers on each platform. It is compiled as Nest's own template is.
import 'reflect-metadata'
import * as f from '@fieldgate/nest'
import { Controller, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'

const signup = { age: f.integer(f.min(18)), upload: f.optional(f.file()) }

@Controller()
class Users {
  @Post()
  create(@f.Valid(signup) { age, upload }: f.Infer<typeof signup>) {
    return { age, type: upload?.type }
  }
}

@Module({ imports: [f.FieldgateModule.forRoot()], controllers: [Users] })
class App {}

const form = new FormData()
form.set('age', '36')
form.set('upload', new Blob(['%PDF-1.7\n']), 'letter')

const answers = []
for (const adapter of [new ExpressAdapter(), new FastifyAdapter()]) {
  const app = await NestFactory.create(App, adapter, { logger: false })
  await app.listen(0, '127.0.0.1')
  for (const body of [form, new URLSearchParams('age=3')]) {
    const response = await fetch(await app.getUrl(), { method: 'POST', body })
    answers.push([response.status, await response.json()])
  }
  await app.close()
}
console.log(JSON.stringify(answers))
