import { printable } from '@unmarshal/core/extend'

export const byId = <E extends HTMLElement = HTMLElement>(id: string): E => document.getElementById(id) as E

/** Strings become text nodes. The page never parses HTML, so markup in the data stays text. */
export const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | number | boolean | undefined>>,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] => {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, String(value))
  made.append(...children)
  return made
}

/** A live region speaks at each change, so the same words are not written again. */
export const say = (id: string, text: string): void => {
  if (byId(id).textContent !== text) byId(id).textContent = text
}

/** Text of any length and content, made fit for one line. */
export const brief = (text: string, max = 120): string =>
  printable(text.length > max ? `${text.slice(0, max)}…` : text)

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
