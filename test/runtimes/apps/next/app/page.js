import * as f from '@fieldgate/fetch'
import { redirect } from 'next/navigation'
import { described } from '../../routes.js'

const archive = f.compile({
  name: f.string(f.minLength(2)),
  archive: f.file(f.maxSize('30mb'), f.mediaType(['application/zip'])),
})

async function save(form) {
  'use server'
  const result = await archive.validateFormAsync(form)
  const outcome = result.ok ? await described(result.value.archive) : result.errors
  redirect(`/?${new URLSearchParams({ outcome: JSON.stringify(outcome) })}`)
}

export default function Page() {
  return <form action={save} />
}
