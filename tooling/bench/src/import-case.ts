// Prints how many milliseconds a fresh process takes to import the named packages.
const start = process.hrtime.bigint()
for (const name of process.argv.slice(2)) await import(name)
const time = process.hrtime.bigint() - start
console.log(Number(time) / 1e6)

export {}
