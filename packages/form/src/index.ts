export { type EnvOptions, env } from './env.ts'
export { type FormOptions, form } from './form.ts'
export { friendly } from './friendly.ts'
