// Bundlers and minifiers assume that a call to a built-in function does nothing but return its result, and remove
// the call if that result is unused. A check that relies on such a call to throw then disappears, in our build or in a user's.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { PACKAGES, ROOT } from './workspace.ts'

/** Built-in functions that are called for their effect, which every bundler respects. */
const HAS_EFFECT =
  /^(console\.|process\.|Object\.(assign|defineProperty|freeze|setPrototypeOf)$|Reflect\.(set|defineProperty|deleteProperty)$|(set|clear)Timeout$|queueMicrotask$)/

const mayBeRemoved = (expression) => {
  if (ts.isVoidExpression(expression)) return mayBeRemoved(expression.expression)
  if (ts.isNewExpression(expression) || ts.isPropertyAccessExpression(expression)) return true
  if (!ts.isCallExpression(expression)) return false
  const callee = expression.expression.getText()
  return /^[\w.]+$/.test(callee) && callee.split('.')[0] in globalThis && !HAS_EFFECT.test(callee)
}

const discardedIn = (source) => {
  const found = []
  const visit = (node) => {
    if (ts.isExpressionStatement(node) && mayBeRemoved(node.expression)) found.push(node.getText())
    node.forEachChild(visit)
  }
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true))
  return found
}

test('the search finds a call that is only made to see whether it throws', () => {
  const calls = ['decodeURIComponent(a)', 'new URL(a)', 'void BigInt(a)', 'JSON.parse(a)', 'a.length']
  expect(discardedIn(`try { ${calls.join('\n')}\n Object.assign(a, b) } catch {}`)).toEqual(calls)
})

test('no package discards the result of a built-in function', () => {
  const files = PACKAGES.flatMap((name) =>
    readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true })
      .filter((file) => /(?<!test|test-d|generated)\.ts$/.test(file))
      .map((file) => join('packages', name, 'src', file)),
  )
  expect(files.length).toBeGreaterThan(300)
  expect(
    files.flatMap((file) =>
      discardedIn(readFileSync(join(ROOT, file), 'utf8')).map((call) => `${file}: ${call}`),
    ),
  ).toEqual([])
})
