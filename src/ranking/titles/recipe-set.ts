const WORD_SHIFT = 5;
const BIT_MASK = 31;

/** A set of recipe numbers, a bit each. */
export class RecipeSet {
  private readonly bits: Int32Array;

  /** Empty, with room for the numbers below `capacity`. */
  constructor(capacity: number) {
    this.bits = new Int32Array((capacity + BIT_MASK) >> WORD_SHIFT);
  }

  add(recipe: number): void {
    this.bits[recipe >> WORD_SHIFT]! |= 1 << (recipe & BIT_MASK);
  }

  addAll({ bits }: RecipeSet): void {
    for (let at = 0; at < bits.length; at++) this.bits[at]! |= bits[at]!;
  }

  keepOnly({ bits }: RecipeSet): void {
    for (let at = 0; at < bits.length; at++) this.bits[at]! &= bits[at]!;
  }

  removeAll({ bits }: RecipeSet): void {
    for (let at = 0; at < bits.length; at++) this.bits[at]! &= ~bits[at]!;
  }

  /** Ascending. */
  numbers(): number[] {
    const numbers: number[] = [];
    for (let at = 0; at < this.bits.length; at++) {
      for (let rest = this.bits[at]!; rest !== 0; rest &= rest - 1) {
        const lowestBit = BIT_MASK - Math.clz32(rest & -rest);
        numbers.push((at << WORD_SHIFT) + lowestBit);
      }
    }
    return numbers;
  }
}
