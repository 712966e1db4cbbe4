// Prints how many milliseconds a fresh process takes to require the named packages.
const start = process.hrtime.bigint()
for (const name of process.argv.slice(2)) require(name)
const time = process.hrtime.bigint() - start
console.log(Number(time) / 1e6)
