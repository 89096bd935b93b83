// Asked for at first use: a runtime with no file system never gets here, and few routes need them.
export const fs = () => process.getBuiltinModule('node:fs')
export const os = () => process.getBuiltinModule('node:os')
export const paths = () => process.getBuiltinModule('node:path')
export const crypto = () => process.getBuiltinModule('node:crypto')
