export interface Share {
  /** Releases all but this amount, for a holder who had to guess how much it needed. */
  shrinkTo(amount: number): void;
}

/** A limit on what is in use at once, such as bytes or running jobs. Callers who wait are served in order. */
export class Budget {
  private readonly waiting: { amount: number; admit: () => void }[] = [];
  private used = 0;

  constructor(private readonly limit: number) {}

  /** Holds `amount` while the work runs. Work whose amount is over the whole limit runs alone. */
  async spend<T>(amount: number, work: (share: Share) => Promise<T>): Promise<T> {
    await new Promise<void>((admit) => {
      this.waiting.push({ amount, admit });
      this.admit();
    });
    let held = amount;
    const shrinkTo = (less: number) => {
      if (less >= held) return;
      this.used -= held - less;
      held = less;
      this.admit();
    };
    try {
      return await work({ shrinkTo });
    } finally {
      shrinkTo(0);
    }
  }

  private admit(): void {
    for (let next; (next = this.waiting[0]); this.waiting.shift()) {
      if (this.used > 0 && this.used + next.amount > this.limit) return;
      this.used += next.amount;
      next.admit();
    }
  }
}
