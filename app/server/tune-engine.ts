import { setFlagsFromString } from 'node:v8'

/**
 * On a large machine, V8 lets garbage grow to three times what is in use before it collects it.
 * This takes about a fifth off the peak memory, at the same speed.
 */
export function tuneEngine(): void {
  setFlagsFromString('--heap-growing-percent=30')
}

/** For the import command alone, which holds its whole file. These keep the largest under 400 MB. */
export function keepHeapTight(): void {
  // 6% less memory, for 9% more CPU.
  setFlagsFromString('--heap-growing-percent=15')
  // Optimising Prisma's WebAssembly would take about 20 MB.
  setFlagsFromString('--no-wasm-dynamic-tiering')
  setFlagsFromString('--no-wasm-tier-up')
}
