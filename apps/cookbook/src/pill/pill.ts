// biome-ignore lint/suspicious/noConstEnum: it leaves no object at run time, which is what the generator is for
export const enum Pill {
  Placebo,
  Aspirin,
  Ibuprofen,
  Paracetamol,
  Acetaminophen = Paracetamol,
}
