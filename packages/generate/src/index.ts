export { type MainOptions, main } from './command/main.ts'
