interface Permission {
  readonly name: string
  readonly path?: string
}

const { Deno } = globalThis as { Deno?: { permissions: { querySync(permission: Permission): { state: string } } } }

export const isDeno = Deno !== undefined

/** Only Deno makes a program ask, and would throw or prompt at the first use. */
export const isPermitted = (permission: Permission): boolean =>
  !Deno || Deno.permissions.querySync(permission).state === 'granted'
