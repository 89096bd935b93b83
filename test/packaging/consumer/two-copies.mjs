// Prints how the ES module and CommonJS copies treat each other's rules, validators and errors in one process.
import { createRequire } from 'node:module'
import express from 'express'
import fastify from 'fastify'
import Koa from 'koa'
import supertest from 'supertest'

const require = createRequire(import.meta.url)

/** Each stacks two validators before a handler, and mounts `own`'s error handler. */
const hosts = {
  express: (own, [first, second], handle) =>
    express()
      .post('/', first, second, (req, res) => res.json(handle(req.valid)))
      .use(own.handleErrors()),

  koa: (own, [first, second], handle) =>
    new Koa()
      .use(own.handleErrors())
      .use(first)
      .use(second)
      .use((ctx) => {
        ctx.body = handle(ctx.valid)
      })
      .callback(),

  async fastify(own, [first, second], handle) {
    const app = fastify().setErrorHandler(own.handleErrors())
    await app.register(own.fieldgate)
    await app.post('/', { ...first, ...second }, async (request) => handle(request.valid)).ready()
    return app.server
  },
}

async function mix(host, own, other) {
  const validators = [
    own.validate({ name: other.string(own.trim()), again: own.string(other.sameAs('name')) }),
    other.validate({ age: own.optional(other.integer(own.min(18))) }, { unknown: 'reject' }),
  ]
  const app = await host(own, validators, (valid) => {
    if (valid.name === 'root') throw new other.ValidationError({ name: ['name is taken'] })
    return valid
  })
  const post = async (form) => {
    const { status, body } = await supertest(app).post('/').send(form)
    return [status, body]
  }
  return {
    areTwoCopies: own.ValidationError !== other.ValidationError,
    isInstance: new other.ValidationError({}) instanceof own.ValidationError,
    merged: await post('name=+Ada+&again=Ada&age=36'),
    refused: await post('name=Ada&again=Ada&age=3'),
    thrown: await post('name=root&again=root'),
  }
}

const outcomes = {}
for (const [framework, host] of Object.entries(hosts)) {
  const [imported, required] = [await import(`@fieldgate/${framework}`), require(`@fieldgate/${framework}`)]
  outcomes[framework] = [await mix(host, imported, required), await mix(host, required, imported)]
}
console.log(JSON.stringify(outcomes))
