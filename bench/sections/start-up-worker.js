const ROUTES = 200
const ROLES = ['admin', 'editor', 'viewer']

const declarers = {
  async fieldgate() {
    const f = await import('@fieldgate/express')
    return (route) =>
      f.validate({
        id: f.string(f.uuid()),
        email: f.string(f.email()),
        [`name${route}`]: f.string(f.minLength(2), f.maxLength(50 + route)),
        age: f.integer(f.min(18), f.max(120)),
        score: f.number(f.min(0), f.max(100)),
        active: f.boolean(),
        role: f.oneOf(ROLES),
        tags: f.list(f.string(f.minLength(1), f.maxLength(20)), f.maxLength(5)),
      })
  },
  // Not compiled, which is zod's quickest way to start.
  async zod() {
    const z = await import('zod')
    return (route) =>
      z.object({
        id: z.uuid(),
        email: z.email(),
        [`name${route}`]: z
          .string()
          .min(2)
          .max(50 + route),
        age: z.int().min(18).max(120),
        score: z.number().min(0).max(100),
        active: z.boolean(),
        role: z.enum(ROLES),
        tags: z.array(z.string().min(1).max(20)).max(5),
      })
  },
}

const start = performance.now()
const declare = await declarers[process.argv[2]]()
const imported = performance.now()
Array.from({ length: ROUTES }, (_, route) => declare(route))
console.log(JSON.stringify({ importing: imported - start, total: performance.now() - start }))
